import { describe, expect, test } from "vitest";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { declareImport, declareImportEarly } from "../../support/messages/customs.js";
import { cya } from "../../support/messages/export.js";
import { empties, imi, mfr } from "../../support/messages/manifest.js";
import { cyb } from "../../support/messages/outside.js";
import { TestCentre } from "../../support/test-centre.js";
import { WAYS } from "./ways-in.js";

const atYokohama = { dischargePort: "JPYOK", operator: "2ACYD" };

describe.each(WAYS)("$name", ({ accepts, refuses }) => {
  test.each([
    [{ containers: [container(1, { emptyOrFull: "4" })] }, "R9102-EFG -0001"],
    [{ transitStart: "20260407", transitDestination: "1AWHS" }, "R9105-SDT -0000"],
    [{ blanketApproval: "BLANKET0009" }, "E9011-HNO -0000"],
    [{ blanketApproval: "BLANKET0002" }, "E9012-HNO -0000"],
    [{ blanketApproval: "BLANKET0001", operator: "1ACY2" }, "E9014-HNO -0000"],
  ])("refuses %j", (changes, slot) => {
    refuses(new TestCentre(), changes, slot);
  });

  test.each([
    ["for another port call", "1ACAR", "MFR", mfr({ ...atYokohama, containers: [] }), "E9002-BLN -0000"],
    ["for this port call", "1ACAR", "MFR", mfr(), "E9004-BLN -0000"],
    ["from outside the system", "1ACYD", "CYB", cyb(), "E9005-BLN -0000"],
  ])("refuses a B/L that is registered %s", (_, user, procedure, items, slot) => {
    const centre = new TestCentre();
    centre.accepts(user, procedure, items);
    refuses(centre, {}, slot);
  });

  test("refuses a B/L whose preliminary declaration has started", () => {
    const centre = new TestCentre();
    declareImportEarly(centre);
    refuses(centre, {}, "E9006-BLN -0000");
  });

  test.each([
    ["empty", "1ACAR", empties([1]), "E9007-CNO -0002"],
    ["another yard's", "1ACAR", mfr({ billNumber: "DEMO0002", operator: "1ACY2" }), "E9007-CNO -0002"],
    ["another carrier's", "1ACA2", mfr({ billNumber: "SMPL0001", carrier: "SMPL" }), "E9007-CNO -0002"],
    ["for another port", "1ACAR", empties([1], atYokohama), "E9009-CNO -0002"],
  ])("refuses a container that is %s", (_, user, entry, slot) => {
    const centre = new TestCentre();
    centre.accepts(user, "MFR", entry);
    refuses(centre, { containers: [container(2), container(1)] }, slot);
  });

  test("takes an export container once four whole days have passed, of which Sunday is none", () => {
    const centre = new TestCentre();
    centre.accepts("1ACYD", "CYA", cya(1, { emptyOrFull: "4" }));
    centre.setClock("2026-04-06T23:59");
    refuses(centre, {}, "E9010-CNO -0001");
    centre.setClock("2026-04-07T00:00");
    accepts(centre, { billNumber: "DEMO0002" });
  });

  test("takes a blanket approval until its last day, and from anywhere if there is no yard", () => {
    const approval = { holder: "1ACAR", origin: "1ACY2", destination: "1AWHS", until: "2026-04-01" };
    const centre = new TestCentre({ registry: { blanketApprovals: { SHORT: approval } } });
    const transport = { operator: "99999", blanketApproval: "SHORT" };
    accepts(centre, transport);
    expect(centre.accepts("1ACAR", "IMI", imi("T")).items.bills).toMatchObject([{ blanketApproval: "SHORT" }]);
    centre.setClock("2026-04-02T00:00");
    refuses(centre, { ...transport, billNumber: "DEMO0002" }, "E9013-HNO -0000");
  });

  test("tells the yard of containers that are to be declared on arrival", () => {
    const centre = new TestCentre();
    const { declarationNumber } = declareImport(centre, "U").items;
    expect(accepts(centre, { containers: [container(1), container(2)] }).one("SZZ1000", "1ACYD")).toMatchObject({
      billNumber: "DEMO0001",
      declarationNumber,
      containers: [{ containerNumber: containerNumber(1) }, { containerNumber: containerNumber(2) }],
    });
  });
});
