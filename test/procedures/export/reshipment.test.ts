import { expect, test } from "vitest";
import { consignment } from "../../support/messages/air.js";
import { bia } from "../../support/messages/bia.js";
import { declareImport, lift, placeKind } from "../../support/messages/customs.js";
import { box, chu, cya, ecr, lot, van } from "../../support/messages/export.js";
import { declareExport } from "../../support/messages/export-clearance.js";
import { nvc01 } from "../../support/messages/houses.js";
import { mfr } from "../../support/messages/manifest.js";
import { ccl, clr, loaded } from "../../support/messages/outside.js";
import { bib, cargoOf, recallAndCorrect, statesOf } from "../../support/messages/records.js";
import { boa, olc } from "../../support/messages/transport.js";
import { detained, newCentre, registered, stored, whereIs } from "./lots.js";

const BILL = "DEMO0001";
const rcr = (changes = {}) => ({ processType: "9", billNumber: BILL, ...changes });
const toYard = (billNumber) => olc({ origin: "1AWHS", destination: "1ACYD", bills: [{ billNumber }] });

function imported(changes = {}) {
  const centre = newCentre();
  centre.accepts("1AWHS", "BIB", bib(changes));
  return centre;
}

function reshipped() {
  const centre = imported();
  return [centre, centre.accepts("1ABRK", "RCR", rcr()).items.exportNumber];
}

test("BIC moves the packages from the import record to the lot that RCR has registered", () => {
  const [centre, exportNumber] = reshipped();
  expect([whereIs(centre, BILL), whereIs(centre, exportNumber)]).toEqual(["BND 1AWHS", "NON"]);
  centre.refuses("2AWHS", "BIC", { exportNumber }, "E9006-EKN -0000");
  centre.refuses("1AWHS", "BIC", { exportNumber, packages: "1" }, "E9005-PCS -0000");
  centre.accepts("1AWHS", "BIC", { exportNumber });
  expect([whereIs(centre, BILL), whereIs(centre, exportNumber)]).toEqual(["END", "BND 1AWHS"]);
  expect(cargoOf(centre, exportNumber)).toMatchObject({ cargoKind: "E", goods: "COTTON TOWELS", packages: "100" });
  centre.refuses("1ABRK", "RCR", { processType: "1", exportNumber }, "E9014-EKN -0000");
});

test("RCR corrects and deletes its own lots, and a deletion frees the B/L", () => {
  const [centre, exportNumber] = reshipped();
  const correction = { processType: "5", exportNumber, plannedAreas: ["1AWHS"], vessel: "DEMO2" };
  centre.refuses("1ABRK", "RCR", rcr(), "E9005-BLN -0000");
  centre.refuses("1AFWD", "RCR", correction, "U9001-EKN -0000");
  centre.refuses("1ABRK", "RCR", { ...correction, billNumber: "DEMO0002" }, "E9017-BLN -0000");
  centre.refuses("1ABRK", "RCR", { ...correction, loadingPort: "KRPUS" }, "S9101-LPR -0000");
  centre.refuses("1ABRK", "ECR", { processType: "1", exportNumber }, "E9009-EKN -0000");
  const expected = centre.accepts("1ABRK", "RCR", correction).one("SZZ6640", "1AWHS");
  expect(expected).toMatchObject({ importBillNumber: BILL, reshipment: "R", vessel: "DEMO2", packages: "100" });
  centre.accepts("1ABRK", "RCR", { processType: "1", exportNumber });
  expect(statesOf(centre, BILL)).toEqual([]);
  centre.refuses("1ABRK", "RCR", correction, "E9013-EKN -0000");
  centre.accepts("1ABRK", "ECR", ecr());
  centre.refuses("1ABRK", "RCR", { processType: "1", ...lot() }, "E9016-EKN -0000");
});

test("RCR does not delete what is declared", () => {
  const [centre, exportNumber] = reshipped();
  declareExport(centre, { exportNumber, kind: "R" }, "X");
  centre.refuses("1ABRK", "RCR", { processType: "1", exportNumber }, "E9015-EKN -0000");
});

test("RCR takes only stored import cargo that is still in bond", () => {
  const centre = stored();
  centre.refuses("1ABRK", "RCR", rcr(), "E9001-BLN -0000");
  centre.refuses("1ABRK", "RCR", rcr({ billNumber: "EXP0001" }), "E9002-BLN -0000");
  centre.accepts("1ACAR", "MFR", mfr());
  centre.refuses("1ABRK", "RCR", rcr(), "E9003-BLN -0000");
});

test("RCR does not take a master of houses", () => {
  const centre = imported();
  centre.accepts("1ANVO", "NVC01", nvc01([1], { bondedArea: "1AWHS" }));
  centre.refuses("1ABRK", "RCR", rcr(), "E9004-BLN -0000");
});

test.each([
  ["E9011", (centre) => centre.accepts("1ACUS", "PAI", placeKind("IMP"))],
  ["E9012", (centre) => declareImport(centre, "", { bondedArea: "1AWHS" })],
])("cargo that is being imported is refused with %s, before RCR or after it", (code, clear) => {
  const [before, [after, exportNumber]] = [imported(), reshipped()];
  for (const centre of [before, after]) clear(centre);
  before.refuses("1ABRK", "RCR", rcr(), `${code}-BLN -0000`);
  after.refuses("1AWHS", "BIC", { exportNumber }, `${code}-EKN -0000`);
});

test("the lot gets the count that the B/L has at BIC, and cannot be vanned before", () => {
  const [centre, exportNumber] = reshipped();
  centre.refuses("1ASHP", "VAN", van({ bondedArea: "1AOUT", cargo: [{ exportNumber }] }), "E9002-EKN -0001");
  recallAndCorrect(centre, "1AWHS", { packages: "98" });
  centre.accepts("1ACUS", "ZCP", lift());
  centre.accepts("1AWHS", "BIC", { exportNumber });
  expect(cargoOf(centre, exportNumber, "EXP")).toMatchObject({ packages: "98", parts: [{ packages: "98" }] });
});

test.each([
  [{}, []],
  [{ accidentFlag: "Z", accidentCodes: ["BROKN"] }, ["1ABRK"]],
])("a transport that waits for the lot starts at BIC, unless an accident cancels it: %j", (accident, told) => {
  const centre = registered([1], { reshipment: "R" });
  centre.accepts("1ABRK", "OLC", { ...toYard("EXP0001"), startMoment: "I" });
  const reply = centre.accepts("1AWHS", "BIC", { ...lot(), ...accident });
  expect(reply.all("SZZ1520").map(({ to }) => to)).toEqual(told);
  const isApproved = cargoOf(centre, "EXP0001", "OLT").transports[0]?.progress === "P";
  expect(isApproved).toBe(told.length === 0);
});

test("re-shipment cargo goes loose from one area to another with BOA and BIA", () => {
  const centre = stored([1], { reshipment: "R" });
  centre.accepts("1ABRK", "OLC", { ...toYard("EXP0001"), destination: "2AWHS" });
  centre.accepts("1AWHS", "BOA", boa({ billNumber: "EXP0001" }));
  centre.accepts("2AWHS", "BIA", bia(["EXP0001"]));
  expect(cargoOf(centre, "EXP0001", "EXP").parts).toMatchObject([{ bondedArea: "2AWHS", packages: "100" }]);
});

test("part of a lot goes neither into a transport nor to air", () => {
  const centre = registered([1], { reshipment: "R" });
  centre.accepts("1AWHS", "BIC", { ...lot(), packages: "99" });
  centre.refuses("1ABRK", "OLC", toYard("EXP0001"), expect.stringMatching(/^E9026/));
  centre.refuses("1AWHS", "CHG", { billNumber: "EXP0001", ...consignment() }, "E9003-BLN -0000");
});

test.each(detained("E9006", "E9007", "E9008", "E9009").slice(0, 4))("RCR refuses for %s", (_, code, detain) => {
  const centre = imported();
  detain(centre, BILL);
  centre.refuses("1ABRK", "RCR", rcr(), `${code}-BLN -0000`);
});

test.each(detained("E9007", "E9008", "E9009", "E9010").slice(0, 4))(
  "BIC leaves the B/L alone for %s",
  (_, code, detain) => {
    const [centre, exportNumber] = reshipped();
    detain(centre, BILL);
    centre.refuses("1AWHS", "BIC", { exportNumber }, `${code}-EKN -0000`);
  },
);

test("uncleared re-shipment cargo goes to the yard only under a transport, which CYA ends", () => {
  const centre = stored([1], { reshipment: "R" });
  const progress = () => cargoOf(centre, "EXP0001", "OLT").transports[0].progress;
  centre.refuses("1AWHS", "VAN", van(), "E9011-EKN -0001");
  centre.accepts("1ABRK", "OLC", toYard("EXP0001"));
  centre.accepts("1AWHS", "VAN", van());
  centre.refuses("1AWHS", "VAD", { ...box(), destination: "1ACY2" }, "E9005-DSCY-0000");
  centre.accepts("1ACYD", "CYA", cya());
  expect([whereIs(centre), progress()]).toEqual(["BND 1ACYD", "A"]);
  centre.accepts("1ACYD", "CYC", { processType: "1", containerNumber: cya().containerNumber });
  expect([whereIs(centre), progress()]).toEqual(["NON", "P"]);
  centre.accepts("1ACYD", "CYA", cya());
  centre.accepts("1ACYD", "CLR", clr([loaded(1)]));
  centre.accepts("1ACAR", "CCL", ccl());
  expect(whereIs(centre)).toBe("END");
});

test("a lot under transport is not merged", () => {
  const centre = stored([1, 2], { reshipment: "R" });
  centre.accepts("1ABRK", "OLC", toYard("EXP0002"));
  centre.refuses("1AWHS", "CHU", chu(), "E9004-EKN -0002");
});
