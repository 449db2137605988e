import { expect, test } from "vitest";
import { container } from "../../support/messages/cargo.js";
import { dmf, empties, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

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
  ["1ACAR", { containers: [container(1), container(2, { emptyOrFull: "4" })] }, ["R9102-EFG -0002"]],
  ["1ACAR", { transitStart: "20260407" }, ["R9103-SDT -0000", "R9103-ARR -0000"]],
  ["1ACAR", { freight: "1.5", freightCurrency: "JPY" }, ["R9104-FRGT-0000", "R9104-PRS -0000"]],
])("%s is refused %j", (user, change, slots) => {
  new TestCentre().refuses(user, "MFR", mfr(change), ...slots);
});
