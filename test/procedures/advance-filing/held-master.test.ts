import { expect, test } from "vitest";
import { ahr, amr, deletion } from "../../support/messages/advance-filing.js";
import { placing } from "../../support/messages/advance-notices.js";
import { TestCentre } from "../../support/test-centre.js";

test("a master is freed when its house under DNU is deleted, and held again when that is filed again", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
  centre.accepts("1ANVO", "AHR", ahr());
  centre.accepts("1ACUS", "CDN01", placing("DNU", "DEMH0001"));

  const deleted = centre.accepts(
    "1ANVO",
    "CHR",
    deletion({ masterBillNumber: "DEMO0001", houseBillNumber: "DEMH0001" }),
  );
  expect(deleted.one("SAS1120", "1ACAR")).toMatchObject({ billNumber: "DEMO0001", noticeCode: "DNU" });
  const refiled = centre.accepts("1ANVO", "AHR", ahr());
  expect(refiled.one("SAS1110", "1ACAR")).toMatchObject({ billNumber: "DEMO0001", noticeCode: "DNU" });
});
