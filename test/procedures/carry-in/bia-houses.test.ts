import { describe, expect, test } from "vitest";
import { noticed, Road } from "../../support/arrival-steps.js";
import { B1, B2 } from "../../support/discharge-steps.js";
import { bia, biaBoatNote, biaContainer, biaTransport, unitResults } from "../../support/messages/bia.js";
import { declareImport, place, placeKind, subject } from "../../support/messages/customs.js";
import { damaged, pkk } from "../../support/messages/discharge.js";
import { house, houseNumber, nvc01, unlinked } from "../../support/messages/houses.js";
import { cargoOf, statusOf } from "../../support/messages/records.js";
import { billsOf, cancelCyo, olc } from "../../support/messages/transport.js";

const [H1, H2] = [1, 2].map(houseNumber);
const COUNT = { itemId: "APS" };
const houseArrives = (changes = {}) => bia([{ number: H1, packages: "50", ...changes }]);
const masterArrives = (changes) => bia([{ number: B1, ...changes }]);
const statuses = (road) => [B1, H1, H2].map((billNumber) => statusOf(road, billNumber));
const isGone = (road, billNumber) => road.send("1ACUS", "ICG", { billNumber }).results[0].startsWith("E9001");

function consolidate(road, items = nvc01()) {
  road.accepts("1ANVO", "NVC01", items);
  return road;
}
const onTheRoad = (bills = undefined, items = nvc01()) => consolidate(new Road().sendsOff(bills), items);

describe("a master", () => {
  test.each([
    ["its number", bia()],
    ["its transport", biaTransport()],
    ["its container", biaContainer()],
  ])("that comes in by %s ends, and its houses follow with a notice each", (_, items) => {
    const road = onTheRoad();
    expect(noticed(road.arrives(items))).toEqual([B1, H1, H2]);
    expect(statuses(road)).toEqual(["END", "BND", "BND"]);
    road.fails(bia(), "E9013");
  });

  test("is sorted only with its last container", () => {
    const road = onTheRoad({ [B1]: [1, 2] });
    road.arrives(biaContainer(1));
    expect(statuses(road)).toEqual(["NON", "NON", "NON"]);
    expect(noticed(road.arrives(biaContainer(2)))).toEqual([B1, H1, H2]);
  });

  test("hands its voyage and the remarks to its houses, whose own outputs and starts follow", () => {
    const road = onTheRoad(undefined, nvc01([house(1, { specialCargo: "DGR" }), 2]));
    declareImport(road, "I", { billNumber: H2, bondedArea: "1AWHS" });
    const reply = road.arrives(masterArrives({ remarks: "奥の棚" }));
    expect(reply.one("SZZ1500", "1ACUS")).toMatchObject({ billNumber: H1, vessel: "DEMO1", packages: "50" });
    expect(reply.one("SZZ2000", "1ABRK").billNumber).toBe(H2);
    expect(cargoOf(road, H1).remarks).toBe("奥の棚");
  });

  test("that is to be sorted elsewhere comes in as other cargo does", () => {
    const road = onTheRoad(undefined, nvc01([1, 2], { bondedArea: "2AWHS" }));
    road.fails(houseArrives(), "E9026");
    expect(noticed(road.arrives(bia()))).toEqual([B1]);
    expect(statuses(road)).toEqual(["BND", "NON", "NON"]);
  });

  test("that comes by boat note is left for CTS to sort", () => {
    const road = consolidate(new Road().lands());
    road.fails(bia(), "E9015");
    road.fails(houseArrives(), "E9030");
    road.arrives(biaBoatNote());
    expect(statuses(road)).toEqual(["BND", "NON", "NON"]);
    road.fails(houseArrives(), "E9028");
  });

  test("keeps its record under a hold or an accident", () => {
    const [held, dented] = [onTheRoad(), onTheRoad()];
    held.accepts("1ACUS", "ZHD", place());
    held.arrives(bia());
    dented.arrives(masterArrives({ accidentFlag: "M", accidentCodes: ["DENTE"] }));
    for (const road of [held, dented]) expect(statuses(road)).toEqual(["BND", "BND", "BND"]);
  });

  test("keeps it under an accident of its discharge too", () => {
    const road = new Road();
    road.lists(B1, []);
    road.submits();
    road.accepts("1ACYD", "PKK", pkk([damaged(B1, "M")]));
    road.accepts("1ABRK", "OLC", olc());
    consolidate(road.carriesOut(B1)).arrives(bia());
    expect(statuses(road)).toEqual(["BND", "BND", "BND"]);
  });

  test("must be the only number of its message", () => {
    const reply = onTheRoad({ [B1]: [1], [B2]: [2] }).accepts("1AWHS", "BIA", bia([B2, B1]));
    expect(unitResults(reply)).toEqual([`${B2} 00000-0000-0000`, `${B1} R9102-OLT -0002`]);
  });

  test("must have left in full for this place, before it or any house can come in", () => {
    const road = consolidate(new Road().stores({ [B1]: [1, 2] }));
    road.declares({ destination: "2AWHS" }).carriesOut(1);
    road.fails(bia(), "E9012");
    road.fails(houseArrives(), "E9027");
    road.carriesOut(2).fails(bia(), "E9014");
    road.fails(houseArrives(), "E9029");
  });
});

describe("a single house", () => {
  test("leaves its master and the transport on the road, even when it is the last", () => {
    const road = onTheRoad();
    road.arrives(houseArrives());
    expect(statuses(road)).toEqual(["NON", "BND", "NON"]);
    road.fails(houseArrives(), "E9023");
    road.arrives(houseArrives({ number: H2 }));
    expect(statuses(road)).toEqual(["NON", "BND", "BND"]);
    expect(noticed(road.arrives(biaTransport()))).toEqual([B1]);
    expect(statusOf(road)).toBe("END");
  });

  test("has its accident told to the declarant of its master's transport", () => {
    const road = onTheRoad();
    const reply = road.arrives(houseArrives({ packages: "49" }));
    expect(reply.one("SZZ1510", "1ABRK")).toMatchObject({ billNumber: H1, packages: "50", arrivedPackages: "49" });
    expect(reply.one("SZZ1510", "1ACUS").vessel).toBe("DEMO1");
    road.accepts("1ACUS", "DMC", subject(H1));
  });

  test.each([
    ["container", { [B1]: [1] }, {}],
    ["loose cargo", { [B1]: [] }, { billNumber: B1 }],
  ])("makes the carry-out of its master's %s final", (_, bills, load) => {
    const road = onTheRoad(bills);
    road.arrives(houseArrives());
    road.refuses("1ACYD", "CYO", cancelCyo(load), "E9012-0000-0000");
  });

  test.each([
    ["alone", houseArrives()],
    ["with its master", bia()],
  ])("that was permitted before it came ends when it comes %s", (_, items) => {
    const road = onTheRoad();
    road.accepts("1ACUS", "PAI", placeKind("IMP", H1));
    road.arrives(items);
    expect(statusOf(road, H1)).toBe("END");
  });

  test("needs a master that has a record", () => {
    consolidate(new Road(), nvc01([1], unlinked)).fails(houseArrives(), "E9024");
    consolidate(new Road()).fails(houseArrives(), "E9025");
  });

  test("travels on as other cargo does once it is sorted", () => {
    const road = onTheRoad();
    road.arrives(bia());
    road.accepts("1ABRK", "OLC", olc({ origin: "1AWHS", destination: "2AWHS", bills: billsOf(H1) }));
    road.fails(houseArrives(), "E9018", { user: "2AWHS" });
  });
});

describe("a count of 0", () => {
  const none = { packages: "0" };

  test("for a master removes its houses and cancels what waited for them", () => {
    const road = onTheRoad();
    declareImport(road, "I", { billNumber: H1, bondedArea: "1AWHS" });
    expect(road.arrives(masterArrives(none)).one("SZZ1520", "1ABRK").billNumber).toBe(H1);
    expect([isGone(road, H1), isGone(road, H2), statusOf(road)]).toEqual([true, true, "BND"]);
  });

  test("for a master is refused once a house has come", () => {
    const road = onTheRoad();
    road.arrives(houseArrives());
    road.fails(masterArrives(none), "E9016", COUNT);
  });

  test("for a house removes it, and a master that is left without any is none", () => {
    const road = onTheRoad(undefined, nvc01([1]));
    expect(road.arrives(houseArrives(none)).one("SZZ1510", "1ACUS").arrivedPackages).toBe("0");
    expect(isGone(road, H1)).toBe(true);
    road.arrives(bia());
    expect(statusOf(road)).toBe("BND");
  });

  test("for a house keeps the record that a preliminary declaration needs, but not as a house", () => {
    const road = onTheRoad();
    declareImport(road, "Z", { billNumber: H1, bondedArea: "1AWHS" });
    road.arrives(houseArrives(none));
    expect(noticed(road.arrives(bia()))).toEqual([B1, H2]);
    expect(statusOf(road, H1)).toBe("NON");
  });

  test("for a house needs a master in containers", () => {
    onTheRoad({ [B1]: [] }).fails(houseArrives(none), "E9031", COUNT);
  });
});
