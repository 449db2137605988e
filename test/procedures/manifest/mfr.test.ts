import { expect, test } from "vitest";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { declareImport } from "../../support/messages/customs.js";
import { dmf, empties, imi, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";
import { listedAtDischarge } from "./ways-in.js";

test("a B/L is registered once", () => {
  const centre = new TestCentre();
  expect(centre.accepts("1AAGT", "MFR", mfr()).sent).toEqual(["*SMFR 1AAGT"]);
  centre.refuses("1ACAR", "MFR", mfr(), "E9004-BLN -0000");
});

test("a vessel must be known, from the registry or from VBX", () => {
  const centre = new TestCentre();
  centre.refuses("1ACAR", "MFR", mfr({ vessel: "NEW01" }), "E9003-SEN -0000");
  centre.accepts("1ACAR", "VBX", { vessel: "NEW01", vesselName: "NEW MARU", vesselNationality: "JP", carrier: "DEMO" });
  centre.accepts("1ACAR", "MFR", mfr({ vessel: "NEW01" }));
});

test("nothing is added after DMF", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "MFR", empties([1, 2]));
  centre.accepts("1ACAR", "DMF", dmf());
  centre.refuses("1ACAR", "MFR", mfr(), "E9001-SEN -0000");
});

test.each([
  ["1ACA2", {}, ["U9001-SCA -0000"]],
  ["1AAGT", { dischargePort: "JPYOK" }, ["U9002-SCA -0000"]],
  ["1ACAR", { carrier: "DEMH" }, ["S9101-SCA -0000"]],
  ["1ACAR", { dischargePort: "KRPUS" }, ["S9102-DPR -0000"]],
  ["1ACAR", { operator: "1AWHS" }, ["S9103-OPER-0000"]],
  ["1ACAR", { billNumber: "SMPL0001" }, ["R9101-BLN -0000"]],
  ["1ACAR", { transitStart: "20260407" }, ["R9103-SDT -0000", "R9103-ARR -0000"]],
  ["1ACAR", { freight: "1.5", freightCurrency: "JPY" }, ["R9104-FRGT-0000", "R9104-PRS -0000"]],
])("%s is refused %j", (user, change, slots) => {
  new TestCentre().refuses(user, "MFR", mfr(change), ...slots);
});

const landing = { temporaryLanding: "28" };
const atYokohama = { dischargePort: "JPYOK", operator: "2ACYD" };

test("a container number that fails ISO 6346 is a warning, unless it does not start with four letters", () => {
  const numbers = ["OWN-BOX-1", "DEMU0000010", containerNumber(2)];
  const containers = numbers.map((number) => container(1, { containerNumber: number }));
  expect(new TestCentre().accepts("1ACAR", "MFR", mfr({ containers })).warnings).toEqual(["W9001-CNO -0002"]);
});

test.each([
  ["deliveryPlace", "S9104-DLVP-0000", "W9002-DLVP-0000"],
  ["finalDestination", "S9105-FDST-0000", "W9003-FDST-0000"],
])("an unknown %s is an error, but for temporary landing", (place, error, warning) => {
  const centre = new TestCentre();
  centre.refuses("1ACAR", "MFR", mfr({ [place]: "USQ0Q" }), error);
  expect(centre.accepts("1ACAR", "MFR", mfr({ [place]: "USQ0Q", ...landing })).warnings).toEqual([warning]);
  expect(centre.accepts("1ACAR", "IMI", imi("F", { billNumber: "DEMO0001" })).items[place]).toBe("USZZZ");
});

test("another carrier's DMF does not close the manifest", () => {
  const centre = new TestCentre();
  centre.accepts("1ACA2", "MFR", empties([2], { carrier: "SMPL" }));
  centre.accepts("1ACA2", "DMF", dmf({ carrier: "SMPL" }));
  expect(centre.accepts("1ACAR", "MFR", mfr()).sent).toEqual(["*SMFR 1ACAR"]);
});

test.each([
  ["U", {}, "U"],
  ["U", atYokohama, "Z"],
  ["U", { containers: [] }, "Z"],
  ["U", { operator: "99999" }, "Z"],
  ["G", { operator: "99999", containers: [] }, "G"],
  ["G", atYokohama, "Z"],
  ["G", { ...atYokohama, ...landing }, "G"],
  ["Z", {}, "Z"],
])("5(4): a preliminary declaration %s for %j ends as %s", (condition, changes, declarationStatus) => {
  const centre = new TestCentre();
  declareImport(centre, condition);
  const entry = mfr(changes);
  expect(centre.accepts("1ACAR", "MFR", entry).all("SZZ1000")).toHaveLength(declarationStatus === "U" ? 1 : 0);
  const { bills } = centre.accepts("1ACAR", "IMI", imi("B", { dischargePort: entry.dischargePort })).items;
  expect(bills).toMatchObject([{ declarationStatus }]);
});

test.each([
  ["an import", {}, {}, true],
  ["left out by its first B/L", { containers: [container(1, { listExclusion: "A" })] }, {}, false],
  ["landed temporarily", landing, landing, false],
  ["an import by its first B/L", {}, landing, true],
  ["an import by its second B/L", landing, {}, true],
])("the automatic list and a shared container that is %s", (_, first, second, isListed) => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "MFR", mfr(first));
  centre.accepts("1ACAR", "MFR", mfr({ billNumber: "DEMO0002", ...second }));
  expect(listedAtDischarge(centre)).toEqual(isListed ? [containerNumber(1)] : []);
});
