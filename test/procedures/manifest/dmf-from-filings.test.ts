import { expect, test } from "vitest";
import { amr, atd } from "../../support/messages/advance-filing.js";
import { container } from "../../support/messages/cargo.js";
import { declareImport } from "../../support/messages/customs.js";
import { dmf, imi } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

const second = { billNumber: "DEMO0002", containers: [container(2)] };

function filed(...filings) {
  const centre = new TestCentre();
  for (const changes of filings) centre.accepts("1ACAR", "AMR", amr({ operator: "1ACYD", ...changes }));
  return centre;
}

test("DMF without MFR submits the B/Ls that are filed for the call", () => {
  const centre = filed({}, second, { billNumber: "DEMO0003", dischargePort: "JPYOK", containers: [container(3)] });
  centre.accepts("1ACAR", "ATD", atd());
  declareImport(centre, "U");
  const { sent } = centre.accepts("1ACAR", "DMF", dmf());
  expect(sent).toEqual(["*SDMF 1ACAR", "SZZ1000 1ACYD", "SZZ1030 1ACUS", "SZZ1030 1ACYD"]);
  expect(centre.accepts("1ACAR", "IMI", imi("B")).items).toMatchObject({
    submitted: "Y",
    bills: [{ billNumber: "DEMO0001" }, { billNumber: "DEMO0002" }],
  });
});

test("a filing that names no operator stops it until CMR has completed that", () => {
  const centre = filed({}, { ...second, operator: "" });
  centre.refuses("1ACAR", "DMF", dmf(), "E9003-SEN -0000");
  centre.accepts("1ACAR", "CMR", amr({ ...second, processType: "5", operator: "1ACYD" }));
  centre.accepts("1ACAR", "DMF", dmf());
});

test("so do filings of two voyages", () => {
  filed({}, { ...second, voyage: "002E" }).refuses("1ACAR", "DMF", dmf(), "E9003-SEN -0000");
});
