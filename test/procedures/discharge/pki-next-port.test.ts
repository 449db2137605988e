import { beforeEach, describe, expect, test } from "vitest";
import { C1, nextCall, Port } from "../../support/discharge-steps.js";
import { container } from "../../support/messages/cargo.js";
import { place } from "../../support/messages/customs.js";
import { damaged, errorsIn, pki, pkk } from "../../support/messages/discharge.js";
import { ccl, clr, loaded } from "../../support/messages/outside.js";

let port = new Port();
const atNextPort = { ...nextCall, operator: "2ACYD" };
const BOTH = [
  ["PKI", (_units) => pki(nextCall)],
  ["PKK", (units) => pkk(units, nextCall)],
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
