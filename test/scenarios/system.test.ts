import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a new carrier makes first contact", () => {
  const replies = playScenario("scenarios/system/first-contact");
  expect(refusals(replies)).toEqual({ "01-tcc-wrong-password": expect.stringMatching(/^A/), "04-vbx-again": "E9001" });
  expect(replies["02-tcc"].one("CZZ0010", "1AKAZ").text1).toBe("HELLO");
  expect(replies["04-vbx-again"].outputs[0].header.receivedAt).toMatch(/^202604021200/);
});
