import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

function play(name) {
  const replies = playScenario(`scenarios/advance-filing/${name}`);
  expect(refusals(replies)).toEqual({});
  return replies;
}

const reports = (reply) => reply.all("SZZ0010", "1ACUS").map(({ items }) => items);

test("a part separated after the deadline is in time for as long as it is linked", () => {
  const replies = play("separate");
  const late = [{ billNumber: "DEMO0002", late: "T" }];
  expect(replies["03-atd"].one("SAS1080", "1ACAR").bills).toMatchObject(late);
  expect(replies["04-bll"].all("SAS1080")).toEqual([]);
  expect(reports(replies["04-bll"])).toMatchObject([
    { billNumber: "DEMO0001", linkKind: "1", linkSide: "C", filingDate: "20260401" },
    { billNumber: "DEMO0002", linkKind: "1", linkSide: "A", filingDate: "20260401" },
  ]);
  expect(replies["05-bll-cancel"].one("SAS1080", "1ACAR").bills).toMatchObject(late);
});

test("combined houses pass on the later of their filing times", () => {
  const replies = play("combine");
  expect(reports(replies["04-bll"])).toMatchObject([
    { billNumber: "DEMH0001", linkKind: "2", linkSide: "B", filingDate: "20260401" },
    { billNumber: "DEMH0002", linkKind: "2", linkSide: "B", filingDate: "20260402" },
    { billNumber: "DEMH0003", linkKind: "2", linkSide: "A", filingDate: "20260402" },
  ]);
  expect(reports(replies["05-bll-cancel"])[2]).toMatchObject({ linkKind: "", filingDate: "20260403" });
});

test("a switched B/L on the manifest counts as filed for as long as it is linked", () => {
  const replies = play("switch");
  const unfiled = [{ billNumber: "DEMO0002", unfiled: "A" }];
  expect(replies["04-dmf"].one("SAS1080", "1ACAR").bills).toMatchObject(unfiled);
  expect(replies["05-bll"].sent).toEqual(["*SBLL 1ACAR", "SZZ0010 1ACUS"]);
  expect(replies["06-bll-cancel"].one("SAS1080", "1ACAR").bills).toMatchObject(unfiled);
});
