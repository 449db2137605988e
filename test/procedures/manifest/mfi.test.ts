import { expect, test } from "vitest";
import { ahr, amr } from "../../support/messages/advance-filing.js";
import { bll } from "../../support/messages/bill-links.js";
import { container } from "../../support/messages/cargo.js";
import { dmf, imi, mfi, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

const OK = "00000-0000-0000";

/** A centre with one filing for each set of changes: DEMO0001, DEMO0002 and so on. */
function centreWithFilings(...changes) {
  const centre = new TestCentre();
  for (const [index, change] of changes.entries()) {
    const filing = amr({ billNumber: `DEMO000${index + 1}`, containers: [container(index + 1)], ...change });
    centre.accepts("1ACAR", "AMR", filing);
  }
  return centre;
}

const results = (centre, changes = {}) => centre.accepts("1ACAR", "MFI", mfi(changes)).one("SZZ1020", "1ACAR").bills;
const numbers = (bills) => bills.map(({ billNumber }) => billNumber);

test("filings become entries, with the message's operator where they name none", () => {
  const centre = centreWithFilings({}, { operator: "1ACY2", specialCargo: "DGR" });
  const reply = centre.accepts("1AAGT", "MFI", mfi());
  expect([reply.sent, reply.warnings]).toEqual([["*SMFI 1AAGT", "SZZ1020 1AAGT"], ["W9004-0000-0000"]]);
  expect(reply.one("SZZ1020").bills).toEqual([
    { billNumber: "DEMO0001", operator: "1ACYD", resultCode: OK },
    { billNumber: "DEMO0002", operator: "1ACY2", resultCode: OK },
  ]);
  expect(centre.accepts("1ACY2", "IMI", imi("G")).items).toMatchObject({
    voyage: "001E",
    arrivalDate: "20260406",
    bills: [{ billNumber: "DEMO0002", specialCargo: "DGR", containerCount: "1" }],
  });
});

test("each B/L succeeds or fails alone, and a second MFI adds those that failed", () => {
  const centre = centreWithFilings({}, { operator: "1ACYD" }, { operator: "1AWHS" });
  const codes = (changes) => results(centre, changes).map(({ resultCode }) => resultCode);
  expect(codes({ operator: "" })).toEqual(["E9019-OPER-0000", OK, "S9103-OPER-0000"]);
  expect(numbers(centre.accepts("1ACAR", "IMI", imi("B")).items.bills)).toEqual(["DEMO0002"]);
  expect(codes({})).toEqual([OK, "E9004-0000-0000", "S9103-OPER-0000"]);
});

test("a B/L's warning stands in its own result", () => {
  const centre = centreWithFilings({ containers: [container(1, { containerNumber: "DEMU0000010" })] });
  expect(results(centre)[0].resultCode).toBe(`${OK}W9001-0000-0000`);
});

test("it takes the voyage's filings for the port call, from one loading port or from all", () => {
  const others = [{ voyage: "002E" }, { dischargePort: "JPYOK" }, { dischargePortSuffix: "1" }];
  const centre = centreWithFilings({}, { loadingPort: "CNSHA" }, ...others);
  centre.accepts("1ANVO", "AHR", ahr({ masterBillNumber: "DEMO0009" }));
  expect(numbers(results(centre, { loadingPort: "KRPUS" }))).toEqual(["DEMO0001"]);
  expect(numbers(results(centre))).toEqual(["DEMO0002", "DEMO0001"]);
});

test("a B/L that BLL has replaced is passed over", () => {
  const centre = centreWithFilings({}, {});
  centre.accepts("1ACAR", "BLL", bll(["DEMO0001"], ["DEMO0002"]));
  expect(numbers(results(centre))).toEqual(["DEMO0002"]);
});

test("nothing is added after DMF", () => {
  const centre = centreWithFilings({}, {});
  centre.accepts("1ACAR", "MFR", mfr());
  centre.accepts("1ACAR", "DMF", dmf());
  centre.refuses("1ACAR", "MFI", mfi(), "E9001-SEN -0000");
});

test.each([
  ["1ACA2", {}, "U9001-SCA -0000"],
  ["1AAGT", { dischargePort: "JPYOK" }, "U9002-SCA -0000"],
  ["1ACAR", { carrier: "DEMH" }, "S9101-SCA -0000"],
  ["1ACAR", { dischargePort: "KRPUS" }, "S9102-DPR -0000"],
  ["1ACAR", { operator: "1AWHS" }, "S9103-OPER-0000"],
  ["1ACAR", { vessel: "NEW01" }, "E9003-SEN -0000"],
  ["1ACAR", { voyage: "002E" }, "E9018-VOY -0000"],
])("%s is refused %j", (user, change, slot) => {
  centreWithFilings({}).refuses(user, "MFI", mfi(change), slot);
});

test("the results go on in another output after 1,000 B/Ls", () => {
  const centre = new TestCentre();
  for (let serial = 1000; serial <= 2000; serial++)
    centre.accepts("1ACAR", "AMR", amr({ billNumber: `DEMO${serial}` }));
  const outputs = centre.accepts("1ACAR", "MFI", mfi({ operator: "" })).all("SZZ1020");
  expect(outputs.map(({ items }) => items.bills.length)).toEqual([1000, 1]);
});
