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

test("a correction of a held master tells of the DNU again, as its filing did", () => {
  const centre = new TestCentre();
  const correction = amr({ processType: "5", masterFlag: "M", notifiedUsers: ["1AAGT"] });
  centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
  centre.accepts("1ANVO", "AHR", ahr());
  expect(centre.accepts("1ACAR", "CMR", correction).all("SAS1110")).toEqual([]);
  centre.accepts("1ACUS", "CDN01", placing("DNU", "DEMH0001"));
  const reply = centre.accepts("1ACAR", "CMR", correction);
  for (const user of ["1ACAR", "1AAGT"]) expect(reply.one("SAS1110", user).noticeCode).toBe("DNU");
});
