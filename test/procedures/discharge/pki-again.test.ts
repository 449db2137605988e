import { beforeEach, describe, expect, test } from "vitest";
import { B1, B2, C1, Port } from "../../support/discharge-steps.js";
import { lifting, placing } from "../../support/messages/advance-notices.js";
import { cmf03, nextCall } from "../../support/messages/corrections.js";
import { place, placeKind } from "../../support/messages/customs.js";
import { errorsIn, pki } from "../../support/messages/discharge.js";
import { imi } from "../../support/messages/manifest.js";
import { clr, loaded } from "../../support/messages/outside.js";

let port = new Port();
const LANDED = { temporaryLanding: "28" };
const discharge = (changes = {}) => port.accepts("1ACYD", "PKI", pki(changes));

beforeEach(() => {
  port = new Port();
});

describe("PKI is sent again at the next port", () => {
  function failsThenFinishes(error, mend) {
    port.submits(nextCall);
    const first = port.accepts("2ACYD", "PKI", pki(nextCall));
    expect(errorsIn(first)).toEqual([error]);
    expect(first.all("SZZ1530")).toEqual([]);
    mend();
    const second = port.accepts("2ACYD", "PKI", pki(nextCall));
    expect(errorsIn(second)).toEqual([]);
    expect(second.sent).toContain("SZZ1530 2ACYD");
    expect(port.dischargedBills(nextCall)).toContain(B1);
  }

  function landAndSendOn(...bills) {
    for (const [billNumber, boxes] of bills) port.lists(billNumber, boxes, LANDED);
    port.submits();
    discharge();
    port.accepts("1ACAR", "CMF03", cmf03());
  }

  test("after E0002, once the container is loaded", () => {
    landAndSendOn([B1, [1]]);
    failsThenFinishes(`${C1} ${B1} E0002`, () => port.accepts("1ACYD", "CLR", clr([loaded(1)])));
  });

  test("after E0003, once the container's other B/L is sent on", () => {
    landAndSendOn([B1, [1]], [B2, [1]]);
    port.accepts("1ACYD", "CLR", clr([loaded(1)]));
    failsThenFinishes(`${C1} ${B2} E0003`, () => port.accepts("1ACAR", "CMF03", cmf03({ billNumber: B2 })));
  });

  test("after E0004, once the B/L is loaded", () => {
    landAndSendOn([B1, []]);
    failsThenFinishes(`${B1} E0004`, () => port.accepts("1ACYD", "CLR", clr([], { billNumbers: [B1] })));
  });
});

test("a notice keeps the call open until it is lifted, and the second PKI lists what it discharges", () => {
  port.lists(B1, [1]);
  port.lists(B2, [2]);
  port.submits();
  port.accepts("1ACUS", "CDN01", placing("HLD"));
  discharge({ withList: "Y" });
  expect(port.accepts("1ACAR", "IMI", imi("A")).items.discharged).toBe("");
  port.accepts("1ACUS", "CDN01", lifting("HLD"));
  const reply = discharge({ withList: "Y" });
  expect(reply.one("SZZ1710").containers).toMatchObject([{ containerNumber: C1 }]);
  expect(reply.one("SZZ1530", "1ACYD").carriers).toMatchObject([{ dischargedBills: "2", dischargedContainers: "2" }]);
  expect(reply.all("SZZ1530", "1ACUS")[0].header.destination).toBe("C");
});

test("cargo that is cleared on board keeps no call open", () => {
  port.lists(B1, []);
  port.submits();
  port.accepts("1ACUS", "ZST", placeKind("SHP"));
  expect(discharge().sent).toContain("SZZ1530 1ACYD");
});

test("4(3)③ a finished carrier stays finished when another joins the call", () => {
  port.lists(B1, [1]);
  port.submits();
  discharge();
  port.lists("SMPL0001", [2], { carrier: "SMPL" });
  port.refuses("1ACYD", "PKI", pki(), "E9003-SEN -0000");
  port.submits({ carrier: "SMPL" });
  expect(discharge({ carrier: "" }).sent).toContain("SZZ1530 1ACYD");
  port.refuses("1ACYD", "PKI", pki({ carrier: "SMPL" }), "E9003-SEN -0000");
});

test("4(4)⑨ a temporarily landed container is checked for the list, though it is never on it", () => {
  port.lists(B1, [1], LANDED);
  port.lists(B2, [2]);
  port.submits();
  port.accepts("1ACUS", "ZHD", place(1));
  expect(errorsIn(discharge({ withList: "Y" }), "SZZ1550")).toEqual([`${C1} E9008`]);
});
