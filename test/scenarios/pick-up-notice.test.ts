import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a notice under a split parent is warned of the wrong yard, and corrected", () => {
  const replies = playScenario("scenarios/gates/pick-up-notice");
  expect(refusals(replies)).toEqual({});
  expect(replies["05-rss11"].one("SZZ7210").addressee).toBe("1ACYD");
  expect(replies["06-rss01-wrong-yard"].warnings).toEqual(["W9002-CNO -0001"]);
  expect(replies["07-rss01-correct"].warnings).toEqual([]);
  expect(replies["07-rss01-correct"].sent.slice(1)).toEqual(["SZZ7200 1ACY2", "SZZ7200 1ACYD"]);
});
