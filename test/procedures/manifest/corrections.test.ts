import { describe, expect, test } from "vitest";
import { ahr } from "../../support/messages/advance-filing.js";
import { placing } from "../../support/messages/advance-notices.js";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { addition, cmf03, correction, nextCall, recall, removal } from "../../support/messages/corrections.js";
import { declareImport, declareImportEarly, lift, placeKind } from "../../support/messages/customs.js";
import { pki } from "../../support/messages/discharge.js";
import { cya } from "../../support/messages/export.js";
import { dmf, empties, imi, mfr } from "../../support/messages/manifest.js";
import { ccl, clr, cyb, loaded, outsideBill } from "../../support/messages/outside.js";
import { TestCentre } from "../../support/test-centre.js";

const range = (from, count) => Array.from({ length: count }, (_, index) => from + index);
const yards = range(1, 5).map((serial) => `YARD${serial}`);
const carriers = range(10, 20).map((serial) => `CA${serial}`);
const approval = { holder: "1ACAR", origin: "1ACYD", destination: "1AWHS", until: "2099-12-31" };
const registry = {
  users: Object.fromEntries(yards.map((code) => [code, { role: "yard", password: "DEMOPASS" }])),
  carriers: Object.fromEntries(carriers.map((code) => [code, {}])),
  agencies: carriers.map((carrier) => ({ agent: "1AAGT", carrier, ports: ["JPYOK"] })),
  blanketApprovals: { EXPIRED: { ...approval, until: "2026-03-31" }, ELSEWHERE: { ...approval, origin: "1ACY2" } },
};
const BLANKETS = ["UNKNOWN", "BLANKET0003", "EXPIRED", "ELSEWHERE"];

function manifest({ submit = false, before = (_centre) => {}, ...changes } = {}) {
  const centre = new TestCentre({ registry });
  before(centre);
  centre.accepts("1ACAR", "MFR", mfr(changes));
  if (submit) centre.accepts("1ACAR", "DMF", dmf());
  return centre;
}

const billsOn = (centre, changes = {}) => centre.accepts("1ACAR", "IMI", imi("B", changes)).items.bills;

function fill(centre, count, changes = {}) {
  for (let done = 0; done < count; done += 200) {
    centre.accepts("1ACAR", "MFR", empties(range(1000 + done, Math.min(200, count - done)), changes));
  }
}

describe.each([
  { code: "CMF01", submit: false, houseCarrier: "S9101" },
  { code: "CMF02", submit: true, houseCarrier: "S0008" },
])("$code", ({ code, submit, houseCarrier }) => {
  test("a correction changes the containers, and frees those that it drops", () => {
    const centre = manifest({ submit });
    centre.accepts("1ACAR", code, correction({ containers: [container(2), container(3)] }));
    expect(billsOn(centre)).toMatchObject([{ containerCount: "2" }]);
    centre.accepts("1ACAR", "MFR", empties([1], { dischargePort: "JPYOK", operator: "2ACYD" }));
  });

  test("a deletion needs only the key, and frees the B/L and its containers", () => {
    const centre = manifest({ submit, before: (at) => at.accepts("1ACAR", "MFR", empties([7, 8])) });
    centre.accepts("1ACAR", code, removal());
    centre.accepts("1ACAR", code, removal({ billNumber: "", containers: empties([7]).containers }));
    const { containers } = centre.accepts("1ACAR", "IMI", imi("C")).items;
    expect(containers.map((box) => box.containerNumber)).toEqual([containerNumber(8)]);
    centre.accepts("1ACAR", "MFR", mfr({ dischargePort: "JPYOK", operator: "2ACYD" }));
  });

  test.each([
    [{ carrier: "DEMH" }, [`${houseCarrier}-SCA -0000`]],
    [{ dischargePort: "KRPUS" }, ["S9102-DPR -0000"]],
    [{ operator: "1AWHS" }, ["S9103-OPER-0000"]],
    [{ deliveryPlace: "USX0X" }, ["S9104-DLVP-0000"]],
    [{ finalDestination: "USX0X" }, ["S9105-FDST-0000"]],
    [{ containers: [container(1, { emptyOrFull: "4" })] }, ["R9102-EFG -0001"]],
    [{ transitStart: "20260407" }, ["R9103-SDT -0000", "R9103-ARR -0000"]],
    [{ value: "1.5", valueCurrency: "JPY" }, ["R9104-FRGT-0000", "R9104-PRS -0000"]],
    [{ transitStart: "20260407", transitDestination: "1AWHS" }, ["R9105-SDT -0000"]],
    [{ operator: "1ACY2" }, ["E9011-OPER-0000"]],
    ...BLANKETS.map((blanketApproval, index) => [{ blanketApproval }, [`E90${16 + index}-HNO -0000`]]),
  ])("%j is refused", (change, slots) => {
    manifest({ submit }).refuses("1ACAR", code, correction(change), ...slots);
  });

  test("a container that it adds is checked as in MFR", () => {
    const before = (centre) => {
      centre.accepts("1ACAR", "MFR", empties([2]));
      for (const serial of range(100, 100)) {
        centre.accepts("1ACAR", "MFR", mfr({ billNumber: `DEMO${serial}`, containers: [container(3)] }));
      }
      centre.accepts("1ACAR", "MFR", empties([4], { dischargePort: "JPYOK", operator: "2ACYD" }));
      centre.accepts("1ACYD", "CYA", cya(5, { emptyOrFull: "4" }));
    };
    const centre = manifest({ submit, before });
    for (const serial of [2, 3, 4, 5]) {
      const containers = [container(1), container(serial)];
      centre.refuses("1ACAR", code, correction({ containers }), `E90${10 + serial}-CNO -0002`);
    }
  });

  test("a port call stays within 9,999 entries", () => {
    const centre = manifest({ submit, before: (at) => fill(at, 9997) });
    const { results } = centre.send("1ACAR", code, correction({ containers: [container(1), container(2)] }));
    expect(results).toEqual(["E9020-SEN -0000"]);
  });

  test("it warns as MFR does", () => {
    const containers = [container(1, { containerNumber: "DEMU0000010" })];
    const changes = { temporaryLanding: "28", deliveryPlace: "USX0X", finalDestination: "USY0Y", containers };
    const { warnings } = manifest({ submit }).accepts("1ACAR", code, correction(changes));
    expect(warnings).toEqual(["W9001-CNO -0001", "W9002-DLVP-0000", "W9003-FDST-0000"]);
  });

  test("the yard hears of containers that are to be declared on arrival", () => {
    expect(manifest({ submit }).accepts("1ACAR", code, correction()).all("SZZ1000")).toEqual([]);
    const centre = manifest({ submit, before: (at) => declareImport(at, "U") });
    const reply = centre.accepts("1ACAR", code, correction({ containers: [container(2)] }));
    expect(reply.one("SZZ1000", "1ACYD").containers).toEqual([{ containerNumber: containerNumber(2) }]);
  });
});

test("a manifest goes with its last entry, and a preliminary declaration waits on", () => {
  const centre = manifest({ before: (at) => declareImport(at, "Z") });
  expect(centre.accepts("1ACAR", "CMF01", removal()).sent).toEqual(["*SCMF01 1ACAR"]);
  centre.refuses("1ACAR", "DMF", dmf(), "E9001-SEN -0000");
  centre.accepts("1ACAR", "MFR", mfr());
  expect(billsOn(centre)).toMatchObject([{ declarationStatus: "Z" }]);
});

test("a carrier's correction leaves the transport that MFA has added", () => {
  const centre = manifest();
  centre.accepts("1ACYD", "MFA", {
    vessel: "DEMO1",
    carrier: "DEMO",
    dischargePort: "JPTYO",
    billNumber: "DEMO0001",
    blanketApproval: "BLANKET0002",
  });
  const recalled = centre.accepts("1ACAR", "CMF11", recall()).one("SZZ1100");
  expect(recalled.blanketApproval).toBe("");
  centre.accepts("1ACAR", "CMF01", { ...recalled, packages: "99" });
  expect(centre.accepts("1ACAR", "IMI", imi("T")).items.bills).toMatchObject([{ billNumber: "DEMO0001" }]);
});

describe("CMF02", () => {
  const second = (changes = {}) => addition({ billNumber: "DEMO0002", containers: [container(2)], ...changes });

  test("an addition is reported to customs and judged, and its arrival date leaves the manifest's", () => {
    const centre = manifest({ submit: true });
    centre.accepts("1ANVO", "AHR", ahr({ masterBillNumber: "DEMO0002" }));
    centre.accepts("1ACUS", "CDN01", placing("DNU", "DEMH0001"));
    const reply = centre.accepts("1AAGT", "CMF02", second({ arrivalDate: "20260409", correctionReason: "1" }));
    expect(reply.sent).toEqual([
      "*SCMF02 1AAGT",
      "SZZ1130 1ACUS",
      "SZZ0020 1ACUS",
      "SAS1080 1ACAR",
      "SAS1080 1AAGT",
      "SAS1110 1AAGT",
    ]);
    expect(reply.one("SZZ1130")).toMatchObject({
      processType: "2",
      billNumber: "DEMO0002",
      correctionReason: "1",
      pending: "",
    });
    expect(centre.accepts("1ACAR", "IMI", imi("B")).items).toMatchObject({ billCount: "2", arrivalDate: "20260406" });
    expect(centre.accepts("1ACAR", "CMF12", recall("DEMO0002")).one("SZZ1110").arrivalDate).toBe("20260409");
    expect(centre.accepts("1ACAR", "CMF02", second({ billNumber: "DEMO0003", containers: [] })).sent).toHaveLength(2);
  });

  test("a temporary landing that is added is notified as at DMF", () => {
    const reply = manifest({ submit: true }).accepts(
      "1ACAR",
      "CMF02",
      empties([2], { processType: "2", temporaryLanding: "28" }),
    );
    expect(reply.all("SZZ1040").map(({ to }) => to)).toEqual(["1ACAR", "1ACYD", "1ACUS"]);
  });

  test.each([
    [{ processType: "" }, "S0001-KND -0000"],
    [{ processType: "9" }, "S0002-KND -0000"],
    [{ vessel: "" }, "S0003-SEN -0000"],
    [{ vessel: "NEW01" }, "S0004-SEN -0000"],
    [{ voyage: "a" }, "S0005-VOY -0000"],
    [{ carrier: "" }, "S0006-SCA -0000"],
    [{ carrier: "XXXX" }, "S0007-SCA -0000"],
    [{ dischargePort: "" }, "S0009-DPR -0000"],
    [{ dischargePort: "XXXXX" }, "S0010-DPR -0000"],
    [{ billNumber: "SMPL0002" }, "R9101-BLN -0000"],
    [{ dischargePortSuffix: "1" }, "E9021-SEN -0000"],
    [{ billNumber: "DEMO0011" }, "E9023-BLN -0000"],
    [{ billNumber: "DEMO0001" }, "E9024-BLN -0000"],
    [{ billNumber: "DEMO0012" }, "E9025-BLN -0000"],
    [{ billNumber: "DEMO0013" }, "E9026-BLN -0000"],
    [{ operator: "YARD5" }, "E9027-OPER-0000"],
  ])("an addition of %j is refused", (change, slot) => {
    const before = (centre) => {
      centre.accepts("1ACAR", "MFR", mfr({ vessel: "DEMO2", billNumber: "DEMO0011", containers: [] }));
      centre.accepts(
        "1ACYD",
        "CYB",
        cyb({ containerNumber: containerNumber(9), bills: [outsideBill({ billNumber: "DEMO0012" })] }),
      );
      declareImportEarly(centre, { billNumber: "DEMO0013" });
      for (const serial of [1, 2, 3, 4])
        centre.accepts("1ACAR", "MFR", empties([20 + serial], { operator: `YARD${serial}` }));
    };
    manifest({ submit: true, before }).refuses("1ACAR", "CMF02", second(change), slot);
  });

  test("after discharge only the description changes, and new quantities wait for customs", () => {
    const centre = manifest({ submit: true });
    centre.accepts("1ACYD", "PKI", pki());
    centre.refuses("1ACAR", "CMF02", removal(), "E9028-SEN -0000");
    centre.refuses("1ACAR", "CMF02", correction({ containers: [container(2)] }), "E9028-SEN -0000");
    expect(centre.accepts("1ACAR", "CMF02", correction({ reference: "NEW" })).one("SZZ1130").pending).toBe("");
    expect(centre.accepts("1ACAR", "CMF02", correction({ packages: "99" })).one("SZZ1130").pending).toBe("Y");
    centre.refuses("1ACAR", "CMF12", recall(), "E9003-BLN -0000");
    centre.accepts("1ACUS", "ZCP", lift());
    expect(centre.accepts("1ACAR", "CMF12", recall()).one("SZZ1110").packages).toBe("99");
  });
});

describe("CMF03", () => {
  const landed = (before = undefined) => manifest({ submit: true, temporaryLanding: "28", before });
  const atNext = { vessel: "DEMO2", dischargePort: "JPYOK" };

  test("the B/L stands on both manifests, until the next one is deleted", () => {
    const centre = landed();
    const before = centre.businessData();
    centre.accepts("1ACAR", "CMF03", cmf03());
    expect(billsOn(centre)).toMatchObject([{ landingAndNotice: "28", operator: "1ACYD" }]);
    expect(billsOn(centre, atNext)).toMatchObject([{ landingAndNotice: "", operator: "2ACYD", containerCount: "1" }]);
    centre.refuses("1ACAR", "CMF03", cmf03({ dischargePortSuffix: "1" }), "E9008-BLN -0000");
    centre.refuses("1ACAR", "CMF02", removal(), "E9028-SEN -0000");
    centre.accepts("1ACAR", "CMF03", cmf03({ processType: "1" }));
    expect(centre.businessData()).toEqual(before);
  });

  test("each port's transport starts at its own port", () => {
    const transit = { temporaryLanding: "28", transitStart: "20260401", transitDestination: "1AWHS" };
    const centre = manifest({ submit: true, ...transit });
    centre.accepts("1ACAR", "CMF03", cmf03());
    expect(centre.accepts("1ACYD", "PKI", pki()).outputs.map(({ header }) => header.procedure)).toContain("OLC");
  });

  test("a declaration before arrival waits until the cargo is at the next port", () => {
    const centre = landed((at) => declareImport(at, "G", { dischargePort: "JPYOK", bondedArea: "2ACYD" }));
    centre.accepts("1ACAR", "CMF03", cmf03());
    centre.accepts("1ACAR", "DMF", dmf(nextCall));
    expect(billsOn(centre, atNext)).toMatchObject([{ declarationStatus: "G" }]);
  });

  test("a B/L whose next port is deleted after the two days is purged", () => {
    const centre = landed();
    centre.accepts("1ACYD", "PKI", pki());
    centre.accepts("1ACYD", "CLR", clr([loaded(1)]));
    centre.accepts("1ACAR", "CCL", ccl());
    centre.accepts("1ACAR", "CMF03", cmf03());
    centre.setClock("2026-04-20T10:00");
    centre.accepts("1ACAR", "CMF03", cmf03({ processType: "1" }));
    centre.refuses("1ACAR", "CMF03", cmf03(), "E9001-BLN -0000");
  });

  test("a container goes to one yard, and to none that has finished", () => {
    const centre = landed((at) => at.accepts("1ACAR", "MFR", mfr({ billNumber: "DEMO0002", temporaryLanding: "28" })));
    centre.accepts("1ACAR", "CMF03", cmf03({ billNumber: "DEMO0002", operator: "YARD1" }));
    centre.refuses("1ACAR", "CMF03", cmf03(), "E9020-OPER-0000");
    centre.accepts("1ACAR", "MFR", empties([9], { ...nextCall, operator: "2ACYD" }));
    centre.accepts("1ACAR", "DMF", dmf(nextCall));
    centre.accepts("2ACYD", "PKI", pki(nextCall));
    centre.refuses("1ACAR", "CMF03", cmf03(), "E9019-OPER-0000");
  });

  test("with operator 99999 it needs CLR, and the cargo is then the next port's", () => {
    const centre = landed();
    centre.accepts("1ACYD", "PKI", pki());
    centre.refuses("1ACAR", "CMF03", cmf03({ operator: "99999" }), "E9010-OPER-0000");
    centre.accepts("1ACYD", "CLR", clr([loaded(1)]));
    centre.accepts("1ACAR", "CMF03", cmf03({ operator: "99999" }));
    centre.accepts("1ACAR", "DMF", dmf(nextCall));
    centre.accepts("1ACUS", "PAI", placeKind("IMP"));
    centre.refuses("1ACAR", "CMF03", cmf03({ processType: "1" }), "E9009-BLN -0000");
  });

  test.each([
    ["1ACA2", {}, ["U9001-SCA -0000"]],
    ["1ACAR", { carrier: "DEMH" }, ["S9101-SCA -0000"]],
    ["1ACAR", { dischargePort: "KRPUS" }, ["S9102-DPR -0000"]],
    ["1ACAR", { operator: "1AWHS" }, ["S9103-OPER-0000"]],
    ["1ACAR", { transitStart: "20260407" }, ["R9103-SDT -0000", "R9103-ARR -0000"]],
    ["1ACAR", { transitStart: "20260407", transitDestination: "1AWHS" }, ["R9105-SDT -0000"]],
    ["1ACAR", { processType: "5" }, ["E9002-BLN -0000"]],
    ["1ACAR", { vessel: "NEW01" }, ["E9011-SEN -0000"]],
    ...BLANKETS.map((blanketApproval, index) => ["1ACAR", { blanketApproval }, [`E90${12 + index}-HNO -0000`]]),
  ])("%s is refused %j", (user, change, slots) => {
    landed().refuses(user, "CMF03", cmf03(change), ...slots);
  });

  const next = { ...nextCall, operator: "2ACYD" };
  test.each([
    [
      "E9016-SCA -0000",
      (centre) =>
        carriers.map((carrier, at) => centre.accepts("1AAGT", "MFR", empties([50 + at], { ...next, carrier }))),
    ],
    [
      "E9017-OPER-0000",
      (centre) =>
        yards.map((operator, at) => centre.accepts("1ACAR", "MFR", empties([50 + at], { ...next, operator }))),
    ],
    ["E9018-SEN -0000", (centre) => fill(centre, 9998, next)],
  ])("the next port's limits hold: %s", (slot, before) => {
    expect(landed(before).send("1ACAR", "CMF03", cmf03()).results).toEqual([slot]);
  });
});
