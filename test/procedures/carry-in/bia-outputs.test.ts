import { describe, expect, test } from "vitest";
import { Road } from "../../support/arrival-steps.js";
import { B1, B2 } from "../../support/discharge-steps.js";
import { bia, biaTransport } from "../../support/messages/bia.js";
import { declareImport, FIRST_DECLARATION, placeKind, subject } from "../../support/messages/customs.js";
import { paperTransport, permitStorage, statusOf } from "../../support/messages/records.js";
import { billsOf, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";

const NOTICES = ["*SBIA 1AWHS", "SZZ4200 1AWHS"];
const ACCIDENT = ["SZZ1510 1ACUS", "SZZ1510 1ABRK"];
const IN_WAREHOUSE = { bondedArea: "1AWHS" };
const broken = (accidentFlag) => bia([{ number: B1, accidentFlag, accidentCodes: ["BROKN"] }]);
const onward = (changes = {}) => olc({ origin: "1AWHS", destination: "2AWHS", ...changes });

describe("accidents", () => {
  test("the flag Z tells customs and the declarant, and blocks the cargo until DMC", () => {
    const road = new Road().sendsOff();
    const reply = road.arrives({ ...broken("Z"), carryInTime: "0945" });
    expect(reply.sent).toEqual([...NOTICES, ...ACCIDENT]);
    expect(reply.one("SZZ1510", "1ABRK")).toMatchObject({
      billNumber: B1,
      bondedArea: "1AWHS",
      carryInTime: "0945",
      transportNumber: FIRST_TRANSPORT,
      accidentFlag: "Z",
      accidentCodes: ["BROKN"],
    });
    road.refuses("1ABRK", "OLC", onward(), "E9019-BLN -0001");
    road.accepts("1ACUS", "DMC", subject());
    road.accepts("1ABRK", "OLC", onward());
  });

  test("the flag M tells nobody and blocks nothing", () => {
    const road = new Road().sendsOff();
    expect(road.arrives(broken("M")).sent).toEqual(NOTICES);
    road.accepts("1ABRK", "OLC", onward());
  });

  test.each(["99", "101"])("a count of %s in place of 100 is an accident without any flag", (packages) => {
    const road = new Road().sendsOff();
    const reply = road.arrives(bia([{ number: B1, packages }]));
    expect(reply.sent).toEqual([...NOTICES, ...ACCIDENT]);
    expect(reply.one("SZZ1510", "1ACUS")).toMatchObject({ packages: "100", arrivedPackages: packages });
    road.accepts("1ACUS", "DMC", subject());
  });

  test("the notice goes to customs at the destination", () => {
    const road = new Road().stores().declares({ destination: "2AWHS" }).carriesOut();
    expect(road.arrives(broken("Z"), "2AWHS").sent.slice(2)).toEqual(["SZZ1510 2ACUS", "SZZ1510 1ABRK"]);
  });

  test("arrival after the transport's period is reported, but needs no DMC", () => {
    const road = new Road().sendsOff({ [B1]: [1], [B2]: [2] });
    road.setClock("2026-04-09T10:00");
    expect(road.arrives(bia([B1], { carryInDate: "20260408" })).sent).toEqual(NOTICES);
    const reply = road.arrives(biaTransport(FIRST_TRANSPORT, { carryInDate: "20260409" }));
    expect(reply.sent).toEqual([...NOTICES, ...ACCIDENT]);
    expect(reply.one("SZZ1510", "1ACUS").overdue).toBeTruthy();
    road.refuses("1ACUS", "DMC", subject(B2), "E9001-BLN -0000");
  });
});

describe("automatic starts", () => {
  test.each(["I", "Z", "U", "G"])("an import declaration of kind %s starts", (condition) => {
    const road = new Road().sendsOff();
    declareImport(road, condition, IN_WAREHOUSE);
    expect(road.arrives(bia()).one("SZZ2000", "1ABRK")).toMatchObject({ declarationNumber: FIRST_DECLARATION });
  });

  test("a transport starts with the last of its B/Ls", () => {
    const road = new Road().sendsOff({ [B1]: [1], [B2]: [2] });
    road.accepts("1ABRK", "OLC", onward({ startMoment: "I", bills: billsOf(B1, B2) }));
    expect(road.arrives(bia([B1])).sent).toEqual(NOTICES);
    expect(road.arrives(bia([B2])).one("SAS0381", "1ABRK")).toMatchObject({ origin: "1AWHS" });
  });

  test.each([
    ["the flag Z", broken("Z")],
    ["a shortage", bia([{ number: B1, packages: "99" }])],
  ])("%s cancels them, here and elsewhere", (_, items) => {
    const road = new Road().sendsOff();
    const { transportNumber } = road.accepts("1AFWD", "OLC", onward({ startMoment: "I" })).items;
    declareImport(road, "I", { bondedArea: "2AWHS" });
    const reply = road.arrives(items);
    expect(reply.sent).toEqual([...NOTICES, ...ACCIDENT, "SZZ1520 1ABRK", "SZZ1520 1AFWD"]);
    expect(reply.one("SZZ1520", "1ABRK")).toMatchObject({ reference: FIRST_DECLARATION, bondedArea: "2AWHS" });
    expect(reply.one("SZZ1520", "1AFWD")).toMatchObject({ billNumber: B1, reference: transportNumber });
  });

  test("neither the flag M nor lateness cancels them", () => {
    const road = new Road().sendsOff();
    declareImport(road, "I", IN_WAREHOUSE);
    road.setClock("2026-04-09T10:00");
    const reply = road.arrives({ ...broken("M"), carryInDate: "20260409" });
    expect(reply.sent).toEqual([...NOTICES, ...ACCIDENT, "SZZ2000 1ABRK", "SZZ2000 1ACUS"]);
  });
});

test.each([
  ["DGR", ["SZZ1500 1ACUS"]],
  ["FRZ", []],
])("customs hears of special cargo %s only if its code says so", (specialCargo, outputs) => {
  const road = new Road().sendsOff(undefined, { specialCargo });
  expect(road.arrives(biaTransport()).sent).toEqual([...NOTICES, ...outputs]);
});

test("what is entered of a B/L replaces what its record holds", () => {
  const details = { packageUnit: "PK", grossWeight: "990", weightUnit: "KGM", specialCargo: "EXP", marks: "KAMOME" };
  const reply = new Road().sendsOff().arrives(bia([{ number: B1, packages: "98", ...details }]));
  expect(reply.one("SZZ1500", "1ACUS")).toMatchObject({ packages: "98", ...details, goods: "COTTON TOWELS" });
});

test("a proxy's carry-in is told to the area's manager", () => {
  const reply = new Road().sendsOff().arrives(bia([B1], IN_WAREHOUSE), "1ABRK");
  expect(reply.sent).toEqual(["*SBIA 1ABRK", "SZZ4200 1ABRK", "SZZ4210 1AWHS"]);
  expect(reply.one("SZZ4210")).toMatchObject({ billNumber: B1, registrant: "1ABRK", carryInDate: "20260401" });
});

test.each(["STO", "TRF", "INT", "EXH", "IMP"])("the record of cargo with PAI's kind %s ends on arrival", (kind) => {
  const road = new Road().sendsOff({ [B1]: [1], [B2]: [1] });
  road.accepts("1ACUS", "PAI", placeKind(kind));
  road.arrives(biaTransport());
  expect([statusOf(road, B1), statusOf(road, B2)]).toEqual(["END", "BND"]);
});

test("a place under a storage permit takes cargo from the permit's holder alone, and customs is told", () => {
  const road = new Road().stores();
  permitStorage(road, "1AFWD", { billNumber: B1 });
  road.declares({ destination: "1ATMP" }).carriesOut();
  const items = bia([B1], { bondedArea: "1ATMP" });
  road.refuses("1ABRK", "BIA", items, "U9001-0000-0000");
  const reply = road.arrives(items, "1AFWD");
  expect(reply.sent).toEqual(["*SBIA 1AFWD", "SZZ4200 1AFWD", "SZZ3000 1ACUS"]);
  expect(reply.one("SZZ3000")).toMatchObject({ billNumber: B1, bondedArea: "1ATMP" });
});

test("a transport that customs approved on paper arrives like any other", () => {
  const road = new Road().stores();
  road.accepts("1ACUS", "PSH", paperTransport());
  road.carriesOut().arrives(biaTransport("PAPER000002"));
  expect(statusOf(road)).toBe("BND");
});
