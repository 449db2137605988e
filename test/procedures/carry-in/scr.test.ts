import { expect, test } from "vitest";
import { goods } from "../../support/messages/cargo.js";
import { clear } from "../../support/messages/clearance.js";
import { declareImport, declareImportEarly } from "../../support/messages/customs.js";
import { bib, cargoOf, statesOf } from "../../support/messages/records.js";
import { atSea } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";

const billNumber = "DEMO0001";
const outside = { bondedArea: "1AOUT" };
const voyage = { vessel: "DEMO1", carrier: "DEMO", loadingPort: "KRPUS", dischargePort: "JPTYO" };
const scr = (changes = {}) => ({ processType: "9", billNumber, ...outside, ...voyage, ...goods, ...changes });
const deletion = { processType: "1", billNumber };

function registered(changes = {}, options = {}) {
  const centre = new TestCentre(options);
  centre.accepts("1ABRK", "SCR", scr(changes));
  return centre;
}

test("the cargo lies at the place at once, can be declared, and is then fixed", () => {
  const centre = registered({ vessel: "9999", vesselName: "STRANGER" });
  expect(cargoOf(centre)).toMatchObject({ ...goods, ...outside, status: "BND", vesselName: "STRANGER" });
  declareImport(centre, "", outside);
  expect(statesOf(centre)).toContain("IMPORT DECLARED");
  centre.refuses("1ABRK", "SCR", deletion, "E9008-BLN -0000");
});

test("a preliminary declaration that waits for the cargo starts", () => {
  const centre = new TestCentre();
  declareImport(centre, "Z", outside);
  centre.accepts("1ABRK", "SCR", scr());
  expect(statesOf(centre)).toContain("IMPORT DECLARED");
});

test("customs is told of dangerous cargo", () => {
  const reply = new TestCentre().accepts("1ABRK", "SCR", scr({ specialCargo: "DGR" }));
  expect(reply.one("SZZ1500", "1ACUS")).toMatchObject({ billNumber, ...outside });
});

test("its registrant corrects it, or deletes it and frees the number", () => {
  const centre = registered({}, { registry: { users: { "2ABRK": { role: "broker", password: "DEMOPASS" } } } });
  centre.refuses("2ABRK", "SCR", deletion, "U9001-BLN -0000");
  centre.accepts("1ABRK", "SCR", scr({ processType: "5", packages: "7" }));
  expect(cargoOf(centre).packages).toBe("7");
  centre.accepts("1ABRK", "SCR", deletion);
  centre.refuses("1ABRK", "SCR", deletion, "E9007-BLN -0000");
  centre.accepts("1AWHS", "BIB", bib());
  centre.refuses("1ABRK", "SCR", deletion, "E9007-BLN -0000");
});

test.each([
  [{ carrier: "DEMH" }, "S9101-SCA -0000"],
  [{ dischargePort: "KRPUS" }, "S9102-DPR -0000"],
  [{ bondedArea: "1AWHS" }, "E9001-AREA-0000"],
  [{ bondedArea: "1ATMP" }, "E9001-AREA-0000"],
  [{ vessel: "NOSHIP" }, "E9006-SEN -0000"],
])("refuses %j", (changes, slot) => {
  new TestCentre().refuses("1ABRK", "SCR", scr(changes), slot);
});

test("the number must be free", () => {
  atSea().refuses("1ABRK", "SCR", scr({ vessel: "DEMO2" }), "E9002-BLN -0000");
  atSea().refuses("1ABRK", "SCR", scr(), "E9004-BLN -0000");
  registered().refuses("1ABRK", "SCR", scr(), "E9005-BLN -0000");
  const declared = new TestCentre();
  declareImportEarly(declared, outside);
  declared.refuses("1ABRK", "SCR", scr(), "E9003-BLN -0000");
});

test("a full declaration goes on to its permit, though the place has no manager to tell", () => {
  const { sent } = clear(registered(), outside);
  expect(sent.slice(1)).toEqual(["SZZ2030 1ABRK", "SZZ2030 1ACUS", "SAD1AG2 1ABRK"]);
});
