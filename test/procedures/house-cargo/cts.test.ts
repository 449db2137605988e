import { describe, expect, test } from "vitest";
import { Port } from "../../support/discharge-steps.js";
import { bia, biaTransport } from "../../support/messages/bia.js";
import { declareImport, lift, place, subject } from "../../support/messages/customs.js";
import { house, nvc01, unlinked } from "../../support/messages/houses.js";
import { cargoOf, permitStorage, recallAndCorrect, statusOf, tyc } from "../../support/messages/records.js";
import { ctsInBulk, ctsSingly, sortingResults } from "../../support/messages/sorting.js";
import { shs } from "../../support/messages/split.js";
import { billsOf, olc } from "../../support/messages/transport.js";
import { masterInStore, masterOnTheRoad } from "../../support/sorting-steps.js";
import { TestCentre } from "../../support/test-centre.js";

const [MASTER, H1, H2] = ["DEMO0001", "DEMH0001", "DEMH0002"];
const END = { endFlag: "E" };
const BROKEN = { accidentFlag: "Z", accidentCodes: ["BROKN"] };

const passed = (...bills) => bills.map((bill) => `${bill} 00000-0000-0000`);
const statuses = (centre) => [MASTER, H1, H2].map((bill) => statusOf(centre, bill));
const sort = (centre, items = ctsInBulk()) => centre.accepts("1AWHS", "CTS", items);

function withHouses(centre = masterInStore(), items = nvc01()) {
  centre.accepts("1ANVO", "NVC01", items);
  return centre;
}

/** The message is accepted, but its one unit gets this code and changes nothing. */
function expectUnitRefused(centre, items, code, user = "1AWHS") {
  const before = centre.businessData();
  const reply = centre.accepts(user, "CTS", items);
  expect(sortingResults(reply)).toEqual([`${items.bills[0].billNumber} ${code}-BLN -0001`]);
  expect(reply.outputs).toHaveLength(2);
  expect(centre.businessData()).toEqual(before);
}

describe("the message", () => {
  const singly = (changes) => ctsSingly([{ billNumber: H1, ...changes }]);

  test.each([
    ["S0010-NCK -0000", { ...ctsInBulk(), sortingMode: "" }],
    ["S0011-NCK -0000", { ...ctsInBulk(), sortingMode: "X" }],
    ["S0020-NEK -0000", { ...ctsInBulk(), ...END }],
    ["S0021-NEK -0000", ctsSingly([H1], { endFlag: "X" })],
    ["S0030-BLN -0001", { sortingMode: "I" }],
    ["S0030-BLN -0002", { sortingMode: "I", bills: billsOf(MASTER, "DEMO0002") }],
    ["S0040-PCS -0001", singly({ packages: "1X" })],
    ["S0050-PUT -0001", singly({ packageUnit: "???" })],
    ["S0060-GWT -0001", singly({ grossWeight: "1X", weightUnit: "KGM" })],
    ["S9001-BLN -0001", ctsSingly([])],
    ["S9001-BLN -0001", ctsSingly(["", H2])],
    ["S9001-BLN -0001", { sortingMode: "I", bills: billsOf("", MASTER) }],
    ["S9008-PCS -0001", ctsInBulk(MASTER, { packages: "1" })],
    ["S9008-ACCF-0001", ctsInBulk(MASTER, { accidentFlag: "Z" })],
  ])("is refused with %s", (slot, items) => {
    new TestCentre().refuses("1AWHS", "CTS", items, slot);
  });

  test("needs a sender with a bonded area or a granted permit", () => {
    const centre = new TestCentre();
    centre.accepts("1ANVO", "TYC", tyc());
    centre.refuses("1ANVO", "CTS", ctsInBulk(), "U9001-0000-0000");
  });
});

describe("in bulk", () => {
  test("the master's notice comes before its houses', and the master ends", () => {
    const centre = withHouses();
    const reply = sort(centre, ctsInBulk(MASTER, { remarks: "BAY 4" }));
    expect(reply.warnings).toEqual(["W9001-0000-0000"]);
    expect(reply.sent).toEqual(["*SCTS 1AWHS", "SZZ3010 1AWHS", "SZZ3010 1AWHS", "SZZ3010 1AWHS"]);
    expect(sortingResults(reply)).toEqual(passed(MASTER, H1, H2));
    expect(statuses(centre)).toEqual(["END", "BND", "BND"]);
    expect(cargoOf(centre, H2)).toMatchObject({ vessel: "DEMO1", voyage: "001E", packages: "50", remarks: "BAY 4" });
  });

  test("a master on hold is sorted, but its record stays", () => {
    const centre = withHouses();
    centre.accepts("1ACUS", "ZHD", place());
    sort(centre);
    expect(statuses(centre)).toEqual(["BND", "BND", "BND"]);
    expectUnitRefused(centre, ctsInBulk(), "E9003");
  });

  test("the master must be known, have houses, and not have been sorted", () => {
    const centre = masterInStore();
    expectUnitRefused(centre, ctsInBulk("DEMO0009"), "E9001");
    expectUnitRefused(centre, ctsInBulk(), "E9002");
    sort(withHouses(centre));
    expectUnitRefused(centre, ctsInBulk(), "E9003");
  });

  test("a sorted house can be the master of further houses", () => {
    const centre = withHouses();
    sort(centre);
    withHouses(centre, nvc01([3], { masterBillNumber: H1 }));
    expect(sortingResults(sort(centre, ctsInBulk(H1)))).toEqual(passed(H1, "DEMH0003"));
    expect([H1, "DEMH0003"].map((bill) => statusOf(centre, bill))).toEqual(["END", "BND"]);
  });
});

describe.each([
  ["in bulk", ctsInBulk()],
  ["singly", ctsSingly([H1], END)],
])("the master's state, %s", (_, items) => {
  test("it is more than a number", () => {
    expectUnitRefused(withHouses(new TestCentre()), items, "E9001");
  });

  test("it has not been split into cargo of other numbers", () => {
    const centre = withHouses();
    centre.accepts("1AWHS", "SHS", shs({ bondedArea: "1AWHS" }));
    expectUnitRefused(centre, items, "E9001");
  });

  test("it has been carried in", () => {
    expectUnitRefused(withHouses(masterOnTheRoad()), items, "E9004");
  });

  test("it is in the sender's own place, where a proxy does not count", () => {
    const centre = withHouses();
    permitStorage(centre, "1ABRK");
    expectUnitRefused(centre, items, "E9004", "2AWHS");
    expectUnitRefused(centre, items, "E9004", "1ABRK");
  });

  test("it is where its houses are to be sorted", () => {
    expectUnitRefused(withHouses(masterInStore(), nvc01([1], { bondedArea: "2AWHS" })), items, "E9005");
  });

  test("an accident blocks until DMC, and a differing count until SAI", () => {
    const centre = withHouses(masterInStore(bia([{ number: MASTER, packages: "99" }])));
    expectUnitRefused(centre, items, "E9006");
    centre.accepts("1ACUS", "DMC", subject());
    expectUnitRefused(centre, items, "E9007");
    recallAndCorrect(centre, "1AWHS", { packages: "98" });
    centre.accepts("1ACUS", "ZCP", lift());
    sort(centre, items);
    expect(statuses(centre)).toEqual(["END", "BND", "BND"]);
  });
});

describe("singly", () => {
  test("the master stays after its last house, until it is sorted in bulk", () => {
    const centre = withHouses();
    expect(sortingResults(sort(centre, ctsSingly([H1, H2])))).toEqual(passed(H1, H2));
    expect(statuses(centre)).toEqual(["BND", "BND", "BND"]);
    expect(sortingResults(sort(centre))).toEqual(passed(MASTER));
    expect(statusOf(centre)).toBe("END");
  });

  test("E sorts the master and the houses that were not named", () => {
    const centre = withHouses();
    expect(sortingResults(sort(centre, ctsSingly([H2], END)))).toEqual(passed(H2, MASTER, H1));
    expect(statuses(centre)).toEqual(["END", "BND", "BND"]);
  });

  test("each house succeeds or fails alone", () => {
    const centre = withHouses();
    const reply = sort(centre, ctsSingly([H1, "DEMH0009"]));
    expect(sortingResults(reply)).toEqual([...passed(H1), "DEMH0009 E9008-BLN -0002"]);
    expect(statuses(centre)).toEqual(["BND", "BND", "NON"]);
  });

  test("the B/L must be an unsorted house with a master", () => {
    const centre = withHouses(withHouses(), nvc01([3], unlinked));
    sort(centre, ctsSingly([H1]));
    expectUnitRefused(centre, ctsSingly([H1], END), "E9009");
    expectUnitRefused(centre, ctsSingly([MASTER]), "E9009");
    expectUnitRefused(centre, ctsSingly(["DEMH0003"]), "E9010");
  });

  test("what is entered corrects the record, and the rest stays", () => {
    const centre = withHouses();
    const corrections = { packages: "48", packageUnit: "PK", volume: "2.5", volumeUnit: "MTQ", marks: "KAMOME 1-48" };
    sort(centre, ctsSingly([{ billNumber: H1, ...corrections }]));
    expect(cargoOf(centre, H1)).toMatchObject({ ...corrections, grossWeight: "500", goods: "COTTON TOWELS" });
  });
});

describe("notices to customs", () => {
  test("dangerous cargo is told, whether it was registered or is entered now", () => {
    const houses = [1, house(2, { specialCargo: "DGR" }), house(3, { specialCargo: "FRZ" })];
    const reply = sort(
      withHouses(masterInStore(), nvc01(houses)),
      ctsSingly([{ billNumber: H1, specialCargo: "EXP" }], END),
    );
    expect(reply.all("SZZ1500", "1ACUS").map(({ items }) => items.billNumber)).toEqual([H1, H2]);
  });

  test("an accident is told with Z alone, and then blocks the house until DMC", () => {
    const centre = withHouses();
    const lines = [
      { billNumber: H1, packages: "49", ...BROKEN },
      { billNumber: H2, ...BROKEN, accidentFlag: "M" },
    ];
    const reply = sort(centre, ctsSingly(lines));
    expect(reply.all("SZZ1510")).toHaveLength(1);
    const notice = reply.one("SZZ1510", "1ACUS");
    expect(cargoOf(centre, H2, "DMG").accidents).toHaveLength(1);
    expect(notice).toMatchObject({ billNumber: H1, vessel: "DEMO1", packages: "50", arrivedPackages: "49", ...BROKEN });
    const onward = olc({ origin: "1AWHS", destination: "2AWHS", bills: billsOf(H1) });
    expect(centre.send("1ABRK", "OLC", onward).exchange.entry.reasons.join()).toContain("Wait for DMC");
    centre.accepts("1ACUS", "DMC", subject(H1));
    centre.accepts("1ABRK", "OLC", onward);
  });

  test("each house that is sorted under a storage permit is told", () => {
    const centre = new Port();
    permitStorage(centre, "1ANVO");
    masterOnTheRoad("1ATMP", centre).accepts("1ANVO", "BIA", biaTransport(undefined, { bondedArea: "1ATMP" }));
    withHouses(centre, nvc01([1, 2], { bondedArea: "1ATMP" }));
    const notices = centre.accepts("1ANVO", "CTS", ctsSingly([H1], END)).all("SZZ3000", "1ACUS");
    expect(notices.map(({ items }) => `${items.billNumber} ${items.bondedArea}`)).toEqual([
      `${H1} 1ATMP`,
      `${H2} 1ATMP`,
    ]);
  });
});

describe("automatic starts", () => {
  const started = (reply) => reply.outputs.filter(({ header }) => header.procedure !== "CTS");
  const awaitTransport = (centre, ...bills) =>
    centre.accepts(
      "1ABRK",
      "OLC",
      olc({ origin: "1AWHS", destination: "2AWHS", bills: billsOf(...bills), startMoment: "I" }),
    );

  test("a transport starts once the last of its houses is sorted", () => {
    const centre = withHouses();
    const { transportNumber } = awaitTransport(centre, H1, H2).items;
    expect(started(sort(centre, ctsSingly([H1])))).toEqual([]);
    expect(sort(centre, ctsSingly([H2])).one("SAS0381", "1ABRK")).toMatchObject({ transportNumber });
  });

  test.each(["I", "Z", "U", "G"])("an import declaration under %s starts", (condition) => {
    const centre = withHouses();
    declareImport(centre, condition, { billNumber: H1, bondedArea: "1AWHS" });
    expect(started(sort(centre))[0]).toMatchObject({ header: { procedure: "IDC" }, items: { billNumber: H1 } });
  });

  test.each([
    ["U", true],
    ["G", true],
    ["Z", false],
  ])("5(3)⑤: a preliminary declaration under %s that names another area starts: %s", (condition, starts) => {
    const centre = withHouses();
    declareImport(centre, condition, { billNumber: H1, bondedArea: "1ACY2" });
    expect(started(sort(centre)).some(({ header }) => header.procedure === "IDC")).toBe(starts);
  });

  test.each([{}, { packages: "49" }])("an application for animal quarantine starts after %j", (found) => {
    const centre = withHouses();
    centre.accepts("1ABRK", "ZAQ", place(H2));
    const reply = sort(centre, ctsSingly([{ billNumber: H2, ...found }]));
    expect(reply.one("SZZ2010", "1ABRK").billNumber).toBe(H2);
    expect(reply.all("SZZ1520")).toEqual([]);
  });

  test.each([
    ["an accident for customs", BROKEN],
    ["a differing count", { packages: "49" }],
  ])("%s cancels the start", (_, changes) => {
    const centre = withHouses();
    const { transportNumber } = awaitTransport(centre, H1).items;
    const reply = sort(centre, ctsSingly([{ billNumber: H1, ...changes }]));
    expect(reply.one("SZZ1520", "1ABRK")).toMatchObject({ billNumber: H1, reference: transportNumber });
    expect(started(reply)).toEqual([]);
  });

  test("the same count with a minor accident does not", () => {
    const centre = withHouses();
    awaitTransport(centre, H1);
    const reply = sort(centre, ctsSingly([{ billNumber: H1, packages: "50", ...BROKEN, accidentFlag: "M" }]));
    expect(reply.all("SZZ1520")).toEqual([]);
    expect(reply.sent).toContain("SAS0371 1ABRK");
  });
});

test("an unknown weight unit has its published code", () => {
  const line = { billNumber: H1, grossWeight: "1", weightUnit: "XXX" };
  withHouses().refuses("1AWHS", "CTS", ctsSingly([line]), "S0070-GWTU-0001");
});
