import { beforeEach, describe, expect, test } from "vitest";
import { B1, B2, B3, C1, Port } from "../../support/discharge-steps.js";
import { container } from "../../support/messages/cargo.js";
import { cmf03, nextCall } from "../../support/messages/corrections.js";
import { place } from "../../support/messages/customs.js";
import { damaged, errorsIn, pki, pkk } from "../../support/messages/discharge.js";
import { ccl, clr, loaded } from "../../support/messages/outside.js";
import { olc } from "../../support/messages/transport.js";

let port = new Port();
const atNextPort = { ...nextCall, operator: "2ACYD" };
const BOTH = [
  ["PKI", (_units) => pki(nextCall)],
  ["PKK", (units) => pkk(units, { vessel: "DEMO2", dischargePort: "JPYOK" })],
];

beforeEach(() => {
  port = new Port();
});

describe("4(5) an empty container that is landed at Tokyo on its way to Yokohama", () => {
  const sendOn = (changes = {}) => {
    port.listsEmpties([1], { ...atNextPort, ...changes });
    port.submits(nextCall);
  };
  const dischargeThere = () => port.accepts("2ACYD", "PKI", pki({ ...nextCall, withList: "Y" }));

  beforeEach(() => {
    port.listsEmpties([1], { temporaryLanding: "28" });
    port.submits();
  });

  test("is discharged and listed there after CCL", () => {
    sendOn();
    expect(errorsIn(port.accepts("1ACYD", "PKI", pki()))).toEqual([]);
    port.accepts("1ACYD", "CLR", clr([loaded(1, "4")]));
    port.accepts("1ACAR", "CCL", ccl());
    expect(dischargeThere().one("SZZ1710")).toMatchObject({
      customsOffice: "2A",
      containers: [{ containerNumber: C1 }],
    });
  });

  test("7(3) or before CLR, which then no longer takes it", () => {
    port.accepts("1ACYD", "PKI", pki());
    sendOn();
    expect(dischargeThere().one("SZZ1710")).toMatchObject({ vessel: "DEMO2", containers: [{ containerNumber: C1 }] });
    expect(port.accepts("1ACYD", "CLR", clr([loaded(1, "4")])).items.loadingListNumber).toBe("");
  });

  test("is never switched back to the earlier port", () => {
    sendOn({ temporaryLanding: "28" });
    expect(errorsIn(dischargeThere())).toEqual([]);
    expect(errorsIn(port.accepts("1ACYD", "PKI", pki()))).toEqual([`${C1} E0006`]);
  });

  test("⑤ is not listed if its next-port record is outside the convention", () => {
    sendOn({ containers: [container(1, { emptyOrFull: "4", convention: "3" })] });
    const reply = dischargeThere();
    expect(errorsIn(reply)).toEqual([]);
    expect(errorsIn(reply, "SZZ1550")).toEqual([`${C1} E9005`, "E0005"]);
  });

  test.each(BOTH)("4(4)⑧ an accident stops %s", (procedure, items) => {
    port.accepts("1ACYD", "PKK", pkk([damaged(1)]));
    sendOn();
    expect(errorsIn(port.accepts("2ACYD", procedure, items([1])))).toEqual([`${C1} E9007`]);
  });

  test.each(BOTH)("4(4)⑨ a hold stops %s", (procedure, items) => {
    sendOn();
    port.accepts("1ACUS", "ZHD", place(1));
    expect(errorsIn(port.accepts("2ACYD", procedure, items([1])))).toEqual([`${C1} E9008`]);
  });
});

describe("4(6)⑤ cargo that CMF03 sends on to Yokohama", () => {
  const sendOn = (billNumber, changes = {}) => port.accepts("1ACAR", "CMF03", cmf03({ billNumber, ...changes }));
  const load = () => port.accepts("1ACYD", "CLR", clr([loaded(1)], { billNumbers: [B3] }));

  beforeEach(() => {
    port.lists(B1, [1], { temporaryLanding: "28" });
    port.lists(B2, [1], { temporaryLanding: "28" });
    port.lists(B3, [], { temporaryLanding: "28" });
    port.submits();
    port.accepts("1ACYD", "PKI", pki());
  });

  test.each(BOTH)("%s waits for CLR at Tokyo", (procedure, items) => {
    for (const bill of [B1, B2, B3]) sendOn(bill);
    port.submits(nextCall);
    expect(errorsIn(port.accepts("2ACYD", procedure, items([1, B3])))).toEqual([`${C1} ${B1} E0002`, `${B3} E0004`]);
  });

  test.each(BOTH)("%s needs all the B/Ls of a container", (procedure, items) => {
    load();
    sendOn(B1);
    port.submits(nextCall);
    expect(errorsIn(port.accepts("2ACYD", procedure, items([1])))).toEqual([`${C1} ${B2} E0003`]);
  });

  test("it becomes import cargo of that call", () => {
    load();
    for (const bill of [B1, B2, B3]) sendOn(bill);
    port.submits({ ...nextCall, arrivalDate: "20260331" });
    const reply = port.accepts("2ACYD", "PKI", pki({ ...nextCall, withList: "Y" }));
    expect(reply.one("SZZ1710").containers).toMatchObject([{ containerNumber: C1 }]);
    expect(port.dischargedBills(nextCall)).toEqual([B1, B2, B3]);
    const approval = port.accepts("1ABRK", "OLC", olc({ origin: "2ACYD" })).one("SAS0371", "1ABRK");
    expect(approval).toMatchObject({ vessel: "DEMO2", dischargePort: "JPYOK", arrivalDate: "20260331" });
  });

  test("a next port that is changed after CCL still holds", () => {
    load();
    sendOn(B1);
    port.accepts("1ACAR", "CCL", ccl());
    sendOn(B1, { processType: "1" });
    const secondCall = { ...nextCall, dischargePortSuffix: "1" };
    for (const bill of [B1, B2]) sendOn(bill, secondCall);
    port.submits(secondCall);
    expect(errorsIn(port.accepts("2ACYD", "PKI", pki(secondCall)))).toEqual([]);
    expect(port.dischargedBills(secondCall)).toEqual([B1, B2]);
  });
});
