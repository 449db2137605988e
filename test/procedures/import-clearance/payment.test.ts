import { describe, expect, test } from "vitest";
import {
  AIR,
  announcedHouse,
  BEFORE_PERMIT,
  clear,
  DIRECT,
  EXTENDED,
  FIRST_CHANGE,
  failing,
  fullIda,
  HOUSE,
  lodged,
  NETWORK,
  numbered,
  ofClass,
  receiveHouse,
  SECOND_BROKER,
  shown,
  yard,
} from "../../support/messages/clearance.js";
import { FIRST_DECLARATION, lift, place } from "../../support/messages/customs.js";
import { statesOf } from "../../support/messages/records.js";

const PERMIT = ["SAD1AG2 1ABRK", "SAD4311 1ACYD"];
const APPROVAL = ["SZZ2040 1ABRK", "SAD4311 1ACYD"];
const afterCopies = (reply) => reply.sent.slice(1).filter((output) => !output.includes("ZZ2030"));

/** Each way to the end of the examination, as the reply of the message that gets there. */
const WAYS = {
  IDC: (registry, changes) => clear(yard(registry), changes),
  CEA: (registry, changes) => lodged({ ...registry, ...ofClass("2") }, changes).accepts("1ACUS", "CEA", numbered()),
  IDE(registry, changes) {
    const centre = lodged(registry, DIRECT);
    centre.accepts("1ABRK", "IDA01", fullIda(numbered(FIRST_DECLARATION, changes)));
    return centre.accepts("1ABRK", "IDE", numbered(FIRST_CHANGE));
  },
  COW(registry, changes) {
    const centre = lodged({ ...registry, ...ofClass("2") }, changes);
    centre.accepts("1ACUS", "ZHD", place());
    expect(centre.accepts("1ACUS", "CEA", numbered()).sent).toEqual(["*SCEA 1ACUS"]);
    centre.refuses("1ABRK", "COW", numbered(), "E9104-ICN -0000");
    centre.accepts("1ACUS", "ZHD", lift());
    return centre.accepts("1ABRK", "COW", numbered());
  },
};

describe.each(Object.keys(WAYS))("once %s leaves nothing to examine", (way) => {
  test.each([
    ["a debit permits", {}, {}, PERMIT],
    ["security for an extension permits", {}, EXTENDED, PERMIT],
    ["security releases before the permit", {}, BEFORE_PERMIT, APPROVAL],
    ["direct payment gets a slip", {}, DIRECT, ["SAF0010 1ABRK"]],
    ["MPN gets a number", {}, NETWORK, ["SAF0021 1ABRK"]],
    ["a failed debit is told", failing("debit"), {}, ["SAF0211 1ABRK"]],
    ["too little security is told", failing("security"), EXTENDED, ["SAF0221 1ABRK"]],
    ["nothing to pay permits", {}, { ...DIRECT, invoiceAmount: "9000" }, PERMIT],
  ])("%s", (_, registry, changes, outputs) => {
    expect(afterCopies(WAYS[way](registry, changes))).toEqual(outputs);
  });
});

test.each([
  [{}, DIRECT, "AAF0010"],
  [{}, NETWORK, "AAF0021"],
  [failing("debit"), {}, "AAF0211"],
  [failing("security"), EXTENDED, "AAF0221"],
  [{}, { kind: "G" }, "AZZ2040"],
  [ofClass("3"), {}, "AAD4881"],
])("by air, %j and %j give %s", (registry, changes, code) => {
  const centre = announcedHouse(registry);
  receiveHouse(centre);
  expect(clear(centre, { ...HOUSE, ...changes }, "", AIR).all(code)).toHaveLength(1);
});

describe.each([
  ["RCC", DIRECT, NETWORK],
  ["MP2", NETWORK, DIRECT],
])("%s", (procedure, way, otherWay) => {
  test("permits, once", () => {
    const centre = lodged(undefined, way);
    expect(shown(centre)).toMatchObject({ state: "D", paymentState: "D" });
    expect(statesOf(centre)).not.toContain("IMPORT PERMIT");
    expect(afterCopies(centre.accepts("1ACUS", procedure, numbered()))).toEqual(PERMIT);
    centre.refuses("1ACUS", procedure, numbered(), "E9102-ICN -0000");
  });

  test("needs tax that is due this way", () => {
    lodged(undefined, otherWay).refuses("1ACUS", procedure, numbered(), "E9103-ICN -0000");
    lodged(ofClass("2"), way).refuses("1ACUS", procedure, numbered(), "E9103-ICN -0000");
  });

  test("at night permits at the next opening, unless the declarant has asked for work then", () => {
    const [waiting, requested] = [lodged(undefined, way), lodged(undefined, way)];
    requested.accepts("1ABRK", "OSA", { customsOffice: "1A", requestType: "A", endDate: "20260401", endTime: "2200" });
    for (const centre of [waiting, requested]) centre.setClock("2026-04-01T21:00");
    expect(afterCopies(requested.accepts("1ACUS", procedure, numbered()))).toEqual(PERMIT);
    expect(afterCopies(waiting.accepts("1ACUS", procedure, numbered()))).toEqual([]);
    expect(waiting.setClock("2026-04-02T08:30").sent).toEqual(PERMIT);
  });
});

test("a slip gives each tax and their sum", () => {
  const slip = clear(yard(), DIRECT).one("SAF0010");
  expect(slip.taxes.map(({ taxName, total }) => `${taxName} ${total}`)).toEqual([
    "関税 140000",
    "消費税 88900",
    "地方消費税 25000",
  ]);
  expect(slip).toMatchObject({ traderName: "KAMOME TRADING", taxTotal: "253900" });
});

describe("a debit", () => {
  test("that cannot reach the bank has the flag L, and ROW tries until it can", () => {
    const centre = yard(failing("bankLink", { number: "9999*", times: "2" }));
    expect(clear(centre).one("SAF0211")).toMatchObject({ account: "99990010000001", bankUnreachable: "L" });
    expect(afterCopies(centre.accepts("1ABRK", "ROW", numbered()))).toEqual(["SAF0211 1ABRK"]);
    expect(afterCopies(centre.accepts("1ABRK", "ROW", numbered()))).toEqual(PERMIT);
    centre.refuses("1ABRK", "ROW", numbered(), "E9002-ICN -0000");
  });

  test.each([{ number: "1234*" }, { amountFrom: "253901" }, { declarant: "1ASHP" }])(
    "is not met by the rule %j",
    (rule) => {
      expect(shown(lodged(failing("debit", rule))).state).toBe("P");
    },
  );

  test("is not drawn for cargo that is held", () => {
    const centre = lodged(failing("debit", { times: "1" }));
    centre.accepts("1ACUS", "ZHD", place());
    centre.refuses("1ABRK", "ROW", numbered(), "E9104-ICN -0000");
  });
});

describe("security", () => {
  test("that was too low is tried again by COW, and the tax is paid after the permit", () => {
    const centre = lodged(failing("security", { times: "1" }), EXTENDED);
    expect(shown(centre).paymentState).toBe("L");
    expect(centre.accepts("1ABRK", "COW", numbered()).one("SAD1AG2").securedAmount).toBe("253900");
    expect(centre.accepts("1ACUS", "RCC", numbered()).sent).toEqual(["*SRCC 1ACUS"]);
    expect(shown(centre).paymentState).toBe("P");
  });

  test("may be the second of two", () => {
    const securityNumbers = ["SEC000001", "SEC000002"];
    expect(shown(lodged(failing("security", { number: "*1" }), { ...EXTENDED, securityNumbers })).state).toBe("P");
  });

  test("releases goods before the permit, which follows CEA and the payment", () => {
    const centre = lodged(undefined, BEFORE_PERMIT);
    expect(shown(centre).state).toBe("B");
    expect(statesOf(centre)).toContain("RELEASE BEFORE PERMIT");
    centre.refuses("1ABRK", "COW", numbered(), "E9002-ICN -0000");
    expect(afterCopies(centre.accepts("1ACUS", "CEA", numbered()))).toEqual(["SAF0010 1ABRK"]);
    expect(afterCopies(centre.accepts("1ACUS", "RCC", numbered()))).toEqual(PERMIT);
  });
});

test.each(["COW", "ROW"])("%s is the declarant's", (procedure) => {
  lodged({ ...SECOND_BROKER, ...failing("debit") }).refuses("1ABR2", procedure, numbered(), "U9001-ICN -0000");
});

test.each([
  [{}, DIRECT, "1ACUS", "RCC"],
  [{}, NETWORK, "1ACUS", "MP2"],
  [failing("debit", { times: "1" }), {}, "1ABRK", "ROW"],
  [failing("debit", { times: "1" }), {}, "1ABRK", "COW"],
])("an air declaration under %j, %j is permitted when %s sends %s", (registry, changes, user, procedure) => {
  const centre = announcedHouse({ ...registry, ...ofClass("2") });
  receiveHouse(centre);
  centre.accepts("1ABRK", "IDA", fullIda({ ...HOUSE, ...changes }), AIR);
  centre.accepts("1ABRK", "CCA", numbered(), AIR);
  centre.accepts("1ABRK", "IDC", numbered(), AIR);
  centre.accepts("1ACUS", "CKO", numbered(FIRST_DECLARATION, { examinationClass: "3" }), AIR);
  centre.accepts("1ACUS", "CEA", numbered(), AIR);
  expect(centre.accepts(user, procedure, numbered(), AIR).sent).toEqual([
    `*A${procedure} ${user}`,
    "AAD1AG2 1ABRK",
    "AAD4311 1AAWH",
  ]);
});
