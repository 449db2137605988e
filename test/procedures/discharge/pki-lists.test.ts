import { beforeEach, describe, expect, test } from "vitest";
import { B1, B2, B3, C1, C2, C3, Port } from "../../support/discharge-steps.js";
import { placing } from "../../support/messages/advance-notices.js";
import { container } from "../../support/messages/cargo.js";
import { place } from "../../support/messages/customs.js";
import { damaged, errorsIn, pki, pkk } from "../../support/messages/discharge.js";
import { dcl01, dcl02, FIRST_LIST, osa } from "../../support/messages/lists.js";

let port = new Port();
const withList = (changes = {}) => pki({ withList: "Y", ...changes });
const discharge = (changes = {}) => port.accepts("1ACYD", "PKI", withList(changes));
const numbersOn = ({ containers }) => containers.map(({ containerNumber }) => containerNumber);
const listErrors = (reply) => errorsIn(reply, "SZZ1550");

beforeEach(() => {
  port = new Port();
  port.lists(B1, [1]);
});

describe("the list", () => {
  test("4(1)③ needs a broker's licence", () => {
    port.lists(B2, [2], { operator: "1ACY2" });
    port.submits();
    port.refuses("1ACY2", "PKI", withList(), "U9003-LIST-0000");
  });

  test("7(1) follows the discharge's outputs, and ends the records of empty containers", () => {
    port.listsEmpties([2]);
    port.submits();
    const reply = discharge();
    expect(reply.sent.slice(3)).toEqual(["SZZ1540 1ACYD", "SZZ1700 1ACUS", "SZZ1700 1ACAR", "SZZ1710 1ACYD"]);
    const permit = reply.one("SZZ1710");
    expect(permit).toMatchObject({ listNumber: FIRST_LIST, customsOffice: "1A", bondedArea: "1ACYD", outOfHours: "" });
    expect(numbersOn(permit)).toEqual([C1, C2]);
    expect([port.hasEnded(1), port.hasEnded(2)]).toEqual([false, true]);
  });

  test("5(8)② without a list, only an empty container that was cleared earlier ends", () => {
    port.listsEmpties([2, 3]);
    port.submits();
    port.accepts("1ACYD", "DCL01", dcl01([1, 2]));
    port.accepts("1ACYD", "DCL02", dcl02());
    expect(port.hasEnded(2)).toBe(false);
    discharge({ withList: "" });
    expect([1, 2, 3].map((serial) => port.hasEnded(serial))).toEqual([false, true, false]);
  });

  test("5(5) each carrier gets a number of its own", () => {
    port.lists("SMPL0001", [2], { carrier: "SMPL" });
    port.submits();
    port.submits({ carrier: "SMPL" });
    const reply = discharge({ carrier: "" });
    const [first, second] = ["1ACAR", "1ACA2"].map((user) => reply.one("SZZ1700", user));
    expect([numbersOn(first), numbersOn(second)]).toEqual([[C1], [C2]]);
    expect(reply.all("SZZ1710").map(({ items }) => items.listNumber)).toEqual([FIRST_LIST, "21000000020"]);
  });

  test("5(8)③ leaves out temporarily landed and excluded containers", () => {
    port.lists(B2, [2], { temporaryLanding: "28" });
    port.lists(B3, [container(3, { listExclusion: "A" })]);
    port.submits();
    const reply = discharge();
    expect(numbersOn(reply.one("SZZ1710"))).toEqual([C1]);
    expect(reply.all("SZZ1550")).toEqual([]);
  });

  test("4(4)⑥ and ⑦ leave a container off the list, though it is discharged", () => {
    port.lists(B2, [container(2, { convention: "3" })]);
    port.lists(B3, [3]);
    port.submits();
    port.accepts("1ACYD", "DCL01", dcl01([3]));
    port.accepts("1ACYD", "DCL02", dcl02());
    const reply = discharge();
    expect(reply.sent.slice(-2)).toEqual(["SZZ1710 1ACYD", "SZZ1550 1ACYD"]);
    expect(listErrors(reply)).toEqual([`${C2} E9005`, `${C3} E9006`]);
    expect(numbersOn(reply.one("SZZ1710"))).toEqual([C1]);
    expect(port.dischargedBills()).toEqual([B1, B2, B3]);
  });

  test("4(4)⑧ so does cargo whose accident was found in another of its containers", () => {
    port.lists(B2, [2, 3]);
    port.submits();
    port.accepts("1ACYD", "PKK", pkk([damaged(2)]));
    expect(listErrors(discharge())).toEqual([`${C3} E9007`]);
  });

  test("4(4)⑨ and so does a hold", () => {
    port.listsEmpties([2]);
    port.submits();
    port.accepts("1ACUS", "ZHD", place(2));
    const reply = discharge();
    expect(errorsIn(reply)).toEqual([]);
    expect(listErrors(reply)).toEqual([`${C2} E9008`]);
  });

  test("a container that is not discharged is not listed, and with none left there is no list", () => {
    port.listsEmpties([2]);
    port.submits();
    port.loses(2);
    port.listsEmpties([2], { vessel: "DEMO2" });
    port.accepts("1ACUS", "CDN01", placing("DNU", B1, { noticeSubject: "GOODS UNCLEAR" }));
    const reply = discharge();
    expect(listErrors(reply)).toEqual([`${C2} E0009`, "E0005"]);
    expect([...reply.all("SZZ1700"), ...reply.all("SZZ1710")]).toEqual([]);
  });
});

describe("4(7) office hours", () => {
  beforeEach(() => {
    port.submits();
  });

  test("a discharge without a list needs no request", () => {
    port.setClock("2026-04-01T19:00");
    expect(discharge({ withList: "", overtimeFlag: "B" }).all("SZZ1720")).toEqual([]);
  });

  test("while the office is open, none is made", () => {
    expect(discharge({ overtimeFlag: "B" }).all("SZZ1720")).toEqual([]);
  });

  test("① and ② a list needs the flag, and a request", () => {
    port.setClock("2026-04-01T17:15");
    port.refuses("1ACYD", "PKI", withList(), "E9011-OVTM-0000");
    port.refuses("1ACYD", "PKI", withList({ overtimeFlag: "A" }), "E9012-0000-0000");
  });

  test("③ the request covers the time, or the message makes one", () => {
    port.accepts("1ACYD", "OSA", osa());
    port.setClock("2026-04-01T21:00");
    port.refuses("1ACYD", "PKI", withList({ overtimeFlag: "A" }), "E9013-0000-0000");
    const reply = discharge({ overtimeFlag: "B" });
    expect(reply.one("SZZ1720", "1ACUS")).toMatchObject({ requestedWith: "PKI", startTime: "2100" });
    expect(reply.one("SZZ1710").outOfHours).toBe("Y");
  });

  test.each(["A", "B"])("a request that covers the time serves the flag %s", (overtimeFlag) => {
    port.accepts("1ACYD", "OSA", osa());
    port.setClock("2026-04-01T19:00");
    const reply = discharge({ overtimeFlag });
    expect(reply.all("SZZ1720")).toEqual([]);
    expect(reply.one("SZZ1710").outOfHours).toBe("Y");
  });
});
