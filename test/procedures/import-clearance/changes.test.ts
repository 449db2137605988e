import { describe, expect, test } from "vitest";
import {
  clear,
  DIRECT,
  FIRST_CHANGE,
  fullIda,
  line,
  lodged,
  numbered,
  ofClass,
  SECOND_BROKER,
  shown,
  yard,
} from "../../support/messages/clearance.js";
import { FIRST_DECLARATION, idc } from "../../support/messages/customs.js";
import { pki } from "../../support/messages/discharge.js";
import { statesOf } from "../../support/messages/records.js";
import { atSea, inYard, SECOND } from "../../support/port-call.js";

const change = (changes = {}) => fullIda(numbered(FIRST_DECLARATION, changes));
const recall = (centre, user = "1ABRK", kind = "") =>
  centre.accepts(user, "IDD", numbered(FIRST_DECLARATION, { kind })).one("SZZ2050");

describe("a change", () => {
  test("is recalled, registered under the next branch, and counts once it is lodged", () => {
    const centre = lodged(ofClass("2"));
    const reply = centre.accepts("1ABRK", "IDA01", { ...recall(centre), invoiceAmount: "500000" });
    expect(reply.items.declarationNumber).toBe(FIRST_CHANGE);
    expect(reply.one("SZZ2020")).toMatchObject({ declarationNumber: FIRST_CHANGE, taxTotal: "126900" });
    expect(shown(centre)).toMatchObject({ taxTotal: "253900", changeNumber: FIRST_CHANGE });
    expect(recall(centre).invoiceAmount).toBe("500000");
    centre.accepts("1ABRK", "IDE", numbered(FIRST_CHANGE));
    expect(shown(centre)).toMatchObject({ declarationNumber: FIRST_CHANGE, taxTotal: "126900", changeNumber: "" });
    centre.refuses("1ABRK", "IDE", numbered(FIRST_CHANGE), "E9021-ICN -0000");
    centre.refuses("1ABRK", "IID", numbered("31000000012"), "E9001-ICN -0000");
  });

  test("of B/L frees the first one, and a higher class stops the permit", () => {
    const registry = { declarationClasses: [{ class: "3", cargoNumber: "DEMO0002" }] };
    const centre = inYard([{}, SECOND], { registry });
    clear(centre, DIRECT);
    centre.accepts("1ABRK", "IDA01", change({ billNumbers: ["DEMO0002"] }));
    expect(centre.accepts("1ABRK", "IDE", numbered(FIRST_CHANGE)).sent.at(-1)).toBe("SAD4881 1ACYD");
    expect([statesOf(centre), statesOf(centre, "DEMO0002")]).toEqual([[], ["IMPORT DECLARED", "INSPECTION ORDERED"]]);
  });

  test("can be made nine times", () => {
    const centre = lodged(ofClass("2"));
    for (let branch = 1; branch <= 9; branch++) {
      centre.accepts("1ABRK", "IDE", numbered(centre.accepts("1ABRK", "IDA01", change()).items.declarationNumber));
    }
    expect(shown(centre).declarationNumber).toBe("31000000019");
    centre.refuses("1ABRK", "IDA01", change(), "E9005-ICN -0000");
  });

  test("keeps the decision that is asked for, and comes before the payment and the permit", () => {
    lodged(ofClass("2")).refuses("1ABRK", "IDA01", change({ kind: "S" }), "E9004-ICB -0000");
    lodged().refuses("1ABRK", "IDA01", change(), "E9003-ICN -0000");
    const paid = lodged(undefined, DIRECT);
    paid.accepts("1ABRK", "IDA01", change());
    paid.setClock("2026-04-01T21:00");
    paid.accepts("1ACUS", "RCC", numbered());
    paid.refuses("1ABRK", "IDA01", change(), "E9102-ICN -0000");
    paid.refuses("1ABRK", "IDE", numbered(FIRST_CHANGE), "E9102-ICN -0000");
  });

  test("needs a review of its own", () => {
    const centre = lodged(ofClass("2"));
    centre.accepts("1ABRK", "IDA01", change());
    centre.accepts("1ABRK", "CCA", numbered(FIRST_CHANGE));
    expect(
      centre.accepts("1ABRK", "IDE", numbered(FIRST_CHANGE), { idNumber: "101" }).one("SZZ2030", "1ACUS").specialist,
    ).toBe("1ABRK001");
  });
});

describe("a change to a preliminary declaration", () => {
  test("is lodged by IDC, not IDE", () => {
    const centre = atSea();
    clear(centre, { packages: "90" }, "Z");
    centre.accepts("1ABRK", "IDA01", change());
    centre.refuses("1ABRK", "IDE", numbered(FIRST_CHANGE), "E9022-ICN -0000");
    expect(centre.accepts("1ABRK", "IDC", idc("Z", FIRST_CHANGE)).one("SZZ2030", "1ABRK").packages).toBe("100");
    expect(centre.accepts("1ACYD", "PKI", pki()).one("SAD1AG2").declarationNumber).toBe(FIRST_CHANGE);
  });

  test("mends a start that a new rate has refused", () => {
    const centre = atSea([{}], { registry: { tariff: [{ itemCode: "6205", rate: "9", from: "2026-04-02" }] } });
    clear(centre, {}, "Z");
    centre.setClock("2026-04-02T10:00");
    expect(centre.accepts("1ACYD", "PKI", pki()).one("*SIDC").resultCode).toBe("E9018-ICN -0000");
    centre.accepts("1ABRK", "IDA01", change());
    expect(centre.accepts("1ABRK", "IDC", idc("H", FIRST_CHANGE)).one("SAD1AG2").lines[0].duty).toBe("90000");
  });
});

describe("a special declaration", () => {
  test.each([
    ["H", "T"],
    ["P", "V"],
  ])("follows a release of kind %s as %s, and brings the tax", (kind, special) => {
    const centre = lodged(undefined, { ...DIRECT, kind });
    const recalled = recall(centre);
    expect(recalled.kind).toBe(special);
    centre.refuses("1ABRK", "IDA01", { ...recalled, kind: "C" }, "E9004-ICB -0000");
    centre.refuses("1ABRK", "IDA01", { ...recalled, packages: "99" }, "R9114-ICN -0000");
    centre.accepts("1ABRK", "IDA01", { ...recalled, lines: [line({ customsValue: "500000" })] });
    expect(centre.accepts("1ABRK", "IDE", numbered(FIRST_CHANGE)).one("SAF0010").taxTotal).toBe("126900");
    expect(centre.accepts("1ACUS", "RCC", numbered(FIRST_CHANGE)).sent).toEqual(["*SRCC 1ACUS"]);
    expect(shown(centre)).toMatchObject({ state: "T", paymentState: "P" });
  });

  test("may be another broker's only for an authorised importer", () => {
    lodged(SECOND_BROKER, { kind: "N" }).refuses("1ABR2", "IDD", numbered(), "U0203-0000-0000");
    const centre = lodged(SECOND_BROKER, { kind: "H" });
    centre.accepts("1ABR2", "IDA01", recall(centre, "1ABR2", "T"));
    centre.accepts("1ABR2", "IDE", numbered(FIRST_CHANGE));
    centre.refuses("1ABRK", "IDD", numbered(), "U0201-ICN -0000");
  });
});

describe("IDD has NACCS's codes", () => {
  test("for its items", () => {
    const centre = lodged(ofClass("2"));
    centre.refuses("1ABRK", "IDD", {}, "S0001-ICN -0000");
    centre.refuses("1ABRK", "IDD", numbered(FIRST_DECLARATION, { kind: "F" }), "S0002-ICB -0000");
    centre.refuses("1ABRK", "IDD", numbered("31000000020"), "S0003-ICN -0000");
    centre.refuses("1ABRK", "IDD", numbered(FIRST_DECLARATION, { kind: "C" }), "S0004-ICB -0000");
    centre.refuses("1ABRK", "IDD", numbered(FIRST_DECLARATION, { kind: "T" }), "E9003-ICB -0000");
  });

  test("for its sender", () => {
    const centre = yard({ ...SECOND_BROKER, ...ofClass("2") });
    centre.accepts("1ABRK", "IDA", fullIda());
    centre.refuses("1ABR2", "IDD", numbered(), "U0100-ICN -0000");
    centre.refuses("1ABRK", "IDD", numbered(), "E9001-ICN -0000");
    centre.accepts("1ABRK", "IDC", idc());
    centre.refuses("1ABR2", "IDD", numbered(), "U0200-ICN -0000");
    centre.refuses("1ACUS", "IDD", numbered(), "U0002-0000-0000");
    lodged().refuses("1ABRK", "IDD", numbered(), "E9002-ICN -0000");
  });

  test("and serves the counter terminal", () => {
    const users = { "1ACUS": { role: "customs", password: "DEMOPASS", counterTerminal: true } };
    expect(recall(lodged({ users, ...ofClass("2") }), "1ACUS").billNumbers).toEqual(["DEMO0001"]);
  });
});

test("a release needs no price, and its special declaration brings the value to the office named for it", () => {
  const unpriced = { kind: "H", invoiceAmount: "", invoiceCurrency: "", specialOffice: "2A", specialSection: "07" };
  const centre = lodged(undefined, { ...unpriced, ...DIRECT });
  expect(shown(centre)).toMatchObject({ state: "P", customsOffice: "1A", lines: [{ customsValue: "" }] });
  centre.refuses("1ABRK", "IDA01", recall(centre), "R9104-IP4 -0000");
  centre.accepts("1ABRK", "IDA01", { ...recall(centre), lines: [line({ customsValue: "1000000" })] });
  const { sent } = centre.accepts("1ABRK", "IDE", numbered(FIRST_CHANGE));
  expect(sent.slice(1)).toEqual(["SZZ2030 1ABRK", "SZZ2030 2ACUS", "SAF0010 1ABRK"]);
  expect(shown(centre)).toMatchObject({ customsOffice: "2A", section: "07", taxTotal: "253900" });
  centre.accepts("2ACUS", "RCC", numbered(FIRST_CHANGE));
});
