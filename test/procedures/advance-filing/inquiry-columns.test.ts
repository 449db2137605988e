import { expect, test } from "vitest";
import { ahr, amr, sailing } from "../../support/messages/advance-filing.js";
import { TestCentre } from "../../support/test-centre.js";

const list = (centre, inquiryType) => centre.accepts("1ACAR", "IML", { inquiryType, ...sailing }).items;
const ofMaster = (inquiryType) => ({ inquiryType, masterBillNumber: "DEMO0001" });
const show = (centre, billNumber) => centre.accepts("1ACUS", "IAR", { billNumber }).items;

function filed() {
  const centre = new TestCentre();
  for (const billNumber of ["DEMO0001", "DEMO0002", "DEMO0003"]) centre.accepts("1ACAR", "AMR", amr({ billNumber }));
  for (const houseBillNumber of ["DEMH0001", "DEMH0002"]) centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber }));
  return centre;
}

function notice(centre, processType, billNumber, noticeCode) {
  centre.accepts("1ACUS", "CDN01", { processType, billNumber, noticeCode, noticeSubject: "GOODS UNCLEAR" });
}

function link(centre, user, before, after) {
  const bills = { billsBefore: [before], billsAfter: [after] };
  centre.accepts(user, "BLL", { processType: "9", linkKind: "3", reason: "2", ...bills });
}

test("a notice shows in IML types C and G and in IAR until it is lifted", () => {
  const centre = filed();
  notice(centre, "9", "DEMH0002", "HLD");
  notice(centre, "9", "DEMO0003", "DNL");
  expect(list(centre, "C").bills).toMatchObject([
    { billNumber: "DEMO0001", noticeCode: "" },
    { billNumber: "DEMH0002", noticeCode: "HLD" },
    { billNumber: "DEMO0003", noticeCode: "DNL" },
  ]);
  const { houses } = centre.accepts("1ANVO", "IML", ofMaster("G")).items;
  expect(houses).toMatchObject([{ houseBillNumber: "DEMH0002", noticeCode: "HLD" }]);
  expect(show(centre, "DEMO0001")).toMatchObject({ noticeCode: "", relatedNotice: "Y" });
  expect(show(centre, "DEMH0002")).toMatchObject({ noticeCode: "HLD", relatedNotice: "" });

  notice(centre, "1", "DEMH0002", "HLD");
  centre.refuses("1ANVO", "IML", ofMaster("G"), "E9001-0000-0000");
  expect(show(centre, "DEMO0001").relatedNotice).toBe("");
});

test("a master's notice heads its house list, and is a related notice to its houses", () => {
  const centre = filed();
  notice(centre, "9", "DEMO0001", "HLD");
  expect(centre.accepts("1ANVO", "IML", ofMaster("E")).items.noticeCode).toBe("HLD");
  expect(show(centre, "DEMH0001")).toMatchObject({ noticeCode: "", relatedNotice: "Y" });
});

test("a link shows its kind and side, and type H drops the B/L that it replaced", () => {
  const centre = filed();
  const sides = [
    { linkKind: "3", linkSide: "B" },
    { linkKind: "3", linkSide: "A" },
  ];
  link(centre, "1ACAR", "DEMO0002", "DEMO0003");
  link(centre, "1ANVO", "DEMH0001", "DEMH0002");
  expect(list(centre, "A").bills).toMatchObject([{ linkKind: "", linkSide: "" }, ...sides, ...sides]);
  expect(centre.accepts("1ANVO", "IML", ofMaster("E")).items.houses).toMatchObject(sides);
  expect(list(centre, "H")).toMatchObject({ billCount: "2", bills: [{ billNumber: "DEMO0001" }, sides[1]] });
  expect(show(centre, "DEMO0002")).toMatchObject(sides[0]);
});
