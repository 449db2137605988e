import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("after a transshipment, S stands until the house that does not follow its master is moved too", () => {
  const replies = playScenario("scenarios/advance-filing/transshipment");
  expect(refusals(replies)).toEqual({});
  expect(replies["03-cmv-master"].one("SAS1550", "1ACAR").bills).toEqual([
    { billNumber: "DEMO0001", resultCode: "00000-0000-0000" },
  ]);
  expect(replies["04-atd"].one("SAS1080", "1ACAR").bills).toMatchObject([
    { billNumber: "DEMO0001", vesselMismatch: "S", late: "" },
  ]);
  // The master is no longer listed, though its first house still names the old vessel.
  expect(replies["05-cmv-house"].one("SAS1080", "1ACAR").bills).toMatchObject([
    { billNumber: "DEMH0002", vesselMismatch: "", late: "T" },
  ]);
});
