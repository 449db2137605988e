import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a port call's documents fall due in turn, with the yard's correction", () => {
  const replies = playScenario("scenarios/reports/port-call");
  expect(refusals(replies)).toEqual({});
  const due = replies["06-zrp:due"];
  expect(due.outputs.map(({ code, to, header }) => `${header.receivedAt} ${code} ${to}`)).toEqual([
    "202604020000 SZZ7500 1ACYD",
    "202604040000 SZZ7540 1APRT",
    "202605010000 SZZ7520 1ACYD",
  ]);
  expect(due.one("SZZ7540").rows).toMatchObject([
    { billNumber: "DEMO0001", grossWeight: "10000" },
    { containerNumber: "DEMU0000021", goods: "EMPTY CONTAINER", loadingPort: "CNSHA" },
  ]);
  expect(replies["06-zrp"].one("SZZ7540")).toEqual(due.one("SZZ7540"));
});
