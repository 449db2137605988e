import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("export cargo is vanned with a weight warning, loaded, and reported", () => {
  const replies = playScenario("scenarios/gates/export-container");
  expect(refusals(replies)).toEqual({});
  expect(replies["04-vah"].warnings).toEqual([expect.stringMatching(/^W9\d{3}-GWT /)]);

  const due = replies["08-tcc:due"];
  expect(due.sent).toEqual(["SZZ7510 1AWHS", "SZZ7510 1ACYD", "SZZ7550 1APRT", "SZZ7530 1ACYD"]);
  expect(due.one("SZZ7510", "1ACYD").rows.map(({ direction }) => direction)).toEqual(["I", "O"]);
  expect(due.one("SZZ7550").rows).toMatchObject([{ billNumber: "EXP0001", hsCode: "030722", loadingPort: "JPTYO" }]);
  expect(due.one("SZZ7530")).toMatchObject({ submissions: "1", outOfHoursNotices: "0" });
});
