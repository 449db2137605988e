import { describe, expect, test } from "vitest";
import { Road } from "../../support/arrival-steps.js";
import { B1, B2, C1 } from "../../support/discharge-steps.js";
import { AWB, consignment } from "../../support/messages/air.js";
import { bia } from "../../support/messages/bia.js";
import { fullIda } from "../../support/messages/clearance.js";
import { cmf03, nextCall, recall } from "../../support/messages/corrections.js";
import { declareImport } from "../../support/messages/customs.js";
import { errorsIn, pid, pki, pkk } from "../../support/messages/discharge.js";
import { dmf, imi, mfa } from "../../support/messages/manifest.js";
import { ccl, clr, loaded } from "../../support/messages/outside.js";
import { statesOf } from "../../support/messages/records.js";

const landing = { temporaryLanding: "28" };
const noYard = { operator: "99999" };

function reloaded(bills = { [B1]: [1] }) {
  const road = new Road().stores(bills, landing);
  road.accepts("1ACYD", "CLR", clr([loaded(1)]));
  return road;
}

test("after a CCL on Wednesday, CMF03 is too late on Friday", () => {
  const road = reloaded();
  road.accepts("1ACAR", "CCL", ccl());
  road.setClock("2026-04-02T23:59");
  road.accepts("1ACAR", "CMF13", recall(B1, nextCall));
  road.setClock("2026-04-03T00:00");
  road.refuses("1ACAR", "CMF03", cmf03(), "E9001-BLN -0000");
});

describe("a next port with operator 99999", () => {
  test("is recalled, and can be sent back with a yard, which then discharges it", () => {
    const road = reloaded();
    road.accepts("1ACAR", "CMF03", cmf03(noYard));
    const recalled = road.accepts("1ACAR", "CMF13", recall(B1, nextCall)).one("SZZ1120");
    road.accepts("1ACAR", "CMF03", recalled);
    road.accepts("1ACAR", "CMF03", { ...recalled, operator: "2ACYD" });
    road.accepts("1ACAR", "DMF", dmf(nextCall));
    expect(errorsIn(road.accepts("2ACYD", "PKI", pki(nextCall)))).toEqual([]);
    expect(road.dischargedBills(nextCall)).toEqual([B1]);
  });

  test("can be deleted, so that another is named", () => {
    const road = reloaded({ [B1]: [1], [B2]: [1] });
    const later = { ...nextCall, dischargePortSuffix: "1" };
    for (const changes of [noYard, { ...noYard, processType: "1" }, later]) {
      for (const billNumber of [B1, B2]) road.accepts("1ACAR", "CMF03", cmf03({ billNumber, ...changes }));
    }
    road.refuses("1ACAR", "IMI", imi("B", nextCall), "E9001-SEN -0000");
    road.accepts("1ACAR", "DMF", dmf(later));
    expect(errorsIn(road.accepts("2ACYD", "PKI", pki(later)))).toEqual([]);
    expect(road.dischargedBills(later)).toEqual([B1, B2]);
  });
});

test.each([
  ["before", "PKI", pki(nextCall)],
  ["before", "PKK", pkk([B1], { vessel: "DEMO2", dischargePort: "JPYOK" })],
  ["after", "PKI", pki(nextCall)],
])("landed cargo that is unpacked %s CMF03 goes on loose, and %s discharges it", (when, procedure, items) => {
  const road = new Road().stores({ [B1]: [1] }, landing);
  if (when === "after") road.accepts("1ACAR", "CMF03", cmf03());
  road
    .declares({
      transportKind: "KR",
      destination: "1ACY2",
      bills: [{ billNumber: B1, value: "1", valueCurrency: "USD" }],
    })
    .carriesOut();
  road.arrives(bia(), "1ACY2");
  road.accepts("1ACY2", "CLR", clr([], { billNumbers: [B1] }));
  if (when === "before") road.accepts("1ACAR", "CMF03", cmf03());
  road.accepts("1ACAR", "DMF", dmf(nextCall));
  expect(errorsIn(road.accepts("2ACYD", procedure, items))).toEqual([]);
  const { bills } = road.accepts("1ACAR", "IMI", imi("B", nextCall)).items;
  expect(bills).toMatchObject([{ discharged: "P", containerCount: "" }]);
});

test.each([
  ["U", "JPTYO", "U", [{ containers: [{ containerNumber: C1 }] }]],
  ["U", "JPYOK", "Z", []],
  ["G", "JPYOK", "Z", []],
])(
  "CMF03 reviews a preliminary declaration %s for Tokyo when it names %s",
  (condition, dischargePort, status, told) => {
    const road = new Road().stores({ [B1]: [1] }, landing);
    const call = { ...nextCall, dischargePort };
    declareImport(road, condition, { bondedArea: "1ACY2" });
    const reply = road.accepts("1ACAR", "CMF03", cmf03({ ...call, operator: "1ACY2" }));
    expect(reply.all("SZZ1000", "1ACY2").map(({ items }) => items)).toMatchObject(told);
    expect(road.accepts("1ACAR", "IMI", imi("B", call)).items.bills).toMatchObject([{ declarationStatus: status }]);
  },
);

describe("a preliminary declaration for the next port", () => {
  const isDeclared = (road) => statesOf(road).some((state) => /IMPORT (DECLARED|PERMIT)/.test(state));

  function sentOn(condition, changes = {}) {
    const road = new Road().stores({ [B1]: [1] }, landing);
    const declaration = fullIda({ bondedArea: "2ACYD", dischargePort: "YOK" });
    const { declarationNumber } = road.accepts("1ABRK", "IDA", declaration).items;
    const { loadingListNumber } = road.accepts("1ACYD", "CLR", clr([loaded(1)])).items;
    road.accepts("1ACAR", "CMF03", cmf03(changes));
    road.accepts("1ABRK", "IDC", { declarationNumber, condition });
    road.accepts("1ACAR", "PID", pid());
    expect(isDeclared(road)).toBe(false);
    road.accepts("1ACAR", "DMF", dmf(nextCall));
    return { road, loadingListNumber };
  }

  test("before arrival starts at that port's DMF, and then fixes the port and the loading", () => {
    const { road, loadingListNumber } = sentOn("J");
    expect(isDeclared(road)).toBe(true);
    road.refuses("1ACAR", "CMF03", cmf03({ processType: "1" }), "E9009-BLN -0000");
    expect(road.send("1ACYD", "CLD", { loadingListNumber }).results[0]).toMatch(/^E9003/);
    expect(errorsIn(road.accepts("2ACYD", "PKI", pki(nextCall)))).toEqual([]);
  });

  test("on arrival starts at that port's PID", () => {
    const { road } = sentOn("U");
    expect(isDeclared(road)).toBe(false);
    road.accepts("1ACAR", "PID", pid(nextCall));
    expect(isDeclared(road)).toBe(true);
  });

  test("does not start where the cargo is only landed again", () => {
    expect(isDeclared(sentOn("J", landing).road)).toBe(false);
  });
});

test("MFA at the next port refuses cargo that has gone by air from the port of landing", () => {
  const road = new Road().stores({ [B1]: [] }, landing);
  road.accepts("1ACAR", "CMF03", cmf03());
  road.accepts("1ACYD", "CHG", { billNumber: B1, ...consignment() });
  road.accepts("1ACYD", "CHH", { awbNumber: AWB });
  road.refuses("1ABRK", "MFA", mfa(nextCall), "E9004-BLN -0000");
});
