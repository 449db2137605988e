import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a transport that starts at discharge is examined, approved and carried out under one number", () => {
  const replies = playScenario("scenarios/bonded/yard-to-warehouse");
  expect(refusals(replies)).toEqual({});
  const { transportNumber } = replies["03-olc"].items;
  expect(replies["04-pki"].one("SZZ4000", "1ACUS")).toMatchObject({ transportNumber, examination: "2" });
  expect(replies["05-cet"].one("SAS0371", "1ABRK")).toMatchObject({ transportNumber, approvalDate: "20260401" });
  expect(replies["06-cyo"].one("SZZ4020", "1AWHS").bills).toEqual([{ billNumber: "DEMO0001", transportNumber }]);
});
