import { describe, expect, test } from "vitest";
import { placeKind } from "../../support/messages/customs.js";
import { house, inv, nvc01, nvc02 } from "../../support/messages/houses.js";
import { cargoOf, statusOf } from "../../support/messages/records.js";
import { ctsInBulk, ska, skaWithCargo } from "../../support/messages/sorting.js";
import { masterInStore } from "../../support/sorting-steps.js";
import { TestCentre } from "../../support/test-centre.js";

const [H1, H2] = ["DEMH0001", "DEMH0002"];
const numbersIn = ({ houses }) => houses.map(({ houseBillNumber }) => houseBillNumber);
const errorsIn = (reply) =>
  (reply.one("SZZ3030", "1ANVO").errors ?? []).map(
    ({ houseBillNumber, resultCode }) => `${houseBillNumber} ${resultCode}`,
  );

describe("advance information", () => {
  test("each message gets a receipt number, and creates no cargo unless asked", () => {
    const centre = new TestCentre();
    const reply = centre.accepts("1ANVO", "SKA", ska());
    expect(reply.sent).toEqual(["*SSKA 1ANVO"]);
    expect(reply.warnings).toEqual([]);
    expect(reply.items.receiptNumber).toBe("44000000010");
    expect(centre.accepts("1ANVO", "SKA", ska([3])).items.receiptNumber).toBe("44000000020");
    centre.accepts("1ANVO", "NVC01", nvc01());
  });

  test("the intended declarant is told", () => {
    const entry = house(1, { platform: "DEMOMALL", item10: "GIFT" });
    const reply = new TestCentre().accepts("1ANVO", "SKA", ska([entry], { declarant: "1ABRK" }));
    const heading = { receiptNumber: reply.items.receiptNumber, masterBillNumber: "DEMO0001", registrant: "1ANVO" };
    expect(reply.one("SZZ3020", "1ABRK")).toMatchObject({ ...heading, houses: [entry] });
  });

  test("the sender must be qualified", () => {
    new TestCentre().refuses("1ANV2", "SKA", ska(), "U9001-0000-0000");
  });

  test("a house is told of once, in a message and ever after", () => {
    const centre = new TestCentre();
    centre.refuses("1ANVO", "SKA", ska([1, 1]), "R9001-HBLN-0002");
    centre.accepts("1ANVO", "SKA", ska([1]));
    centre.refuses("1ABRK", "SKA", ska([2, 1]), "E9001-HBLN-0002");
  });

  test("no line before the last house is left blank", () => {
    expect(new TestCentre().send("1ANVO", "SKA", ska([{}, 2])).results[0]).toBe("S9001-HBLN-0001");
  });

  test("yen have no decimals", () => {
    const items = ska([house(1, { value: "10.5", valueCurrency: "JPY" })]);
    new TestCentre().refuses("1ANVO", "SKA", items, "R9101-FRGT-0001", "R9101-PRS -0001");
  });

  test("a platform code must be known, and applies from its first day to its last", () => {
    const centre = new TestCentre({
      registry: { platforms: { SPRINGSALE: { from: "2026-04-02", until: "2026-04-03" } } },
    });
    const from = (platform, serial) => ska([house(serial, { platform })]);
    centre.refuses("1ANVO", "SKA", from("NOMALL", 1), "E9004-PLAT-0001");
    centre.refuses("1ANVO", "SKA", from("SPRINGSALE", 1), "E9005-PLAT-0001");
    centre.setClock("2026-04-02T00:00");
    centre.accepts("1ANVO", "SKA", from("SPRINGSALE", 1));
    centre.setClock("2026-04-03T23:59");
    centre.accepts("1ANVO", "SKA", from("SPRINGSALE", 2));
    centre.setClock("2026-04-04T00:00");
    centre.refuses("1ANVO", "SKA", from("SPRINGSALE", 3), "E9005-PLAT-0001");
  });
});

describe("optional items", () => {
  const userWith = (optionalItems) => ({
    users: { "1ANVO": { role: "nvocc", password: "DEMOPASS", houseAdvances: "true", optionalItems } },
  });

  test("they are checked by the sender's own rules", () => {
    const centre = new TestCentre();
    const stray = house(1, { item1: "INVOICE-7" });
    centre.refuses("1AFWD", "SKA", ska([stray]), "S9111-OP01-0001");
    centre.refuses("1AFWD", "SKA", ska([house(1, { item1: "ORDER-7", item2: "12A" })]), "S9112-OP02-0001");
    centre.accepts("1AFWD", "SKA", ska([house(2, { item1: "ORDER-7", item2: "12" }), house(3, { item1: "ORDER-8" })]));
    centre.accepts("1ANVO", "SKA", ska([stray]));
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 10])("item %i can be required", (number) => {
    const centre = new TestCentre({ registry: userWith({ [number]: { required: "true" } }) });
    const slot = `S${9110 + number}-OP${String(number).padStart(2, "0")}-0002`;
    centre.refuses("1ANVO", "SKA", ska([house(1, { [`item${number}`]: "X" }), 2]), slot);
  });

  test("a registry with an eleventh item or a backward period is refused", () => {
    expect(() => new TestCentre({ registry: userWith({ 11: {} }) })).toThrow(/1 to 10/);
    const platforms = { MALL: { from: "2026-04-02", until: "2026-04-01" } };
    expect(() => new TestCentre({ registry: { platforms } })).toThrow(/no earlier than/);
  });
});

describe("automatic cargo registration", () => {
  test("the houses become cargo that CTS can sort", () => {
    const centre = masterInStore();
    const reply = centre.accepts("1ANVO", "SKA", skaWithCargo([1, 2], { declarant: "1ABRK" }));
    expect(reply.warnings).toEqual(["W9001-0000-0000"]);
    expect(reply.sent).toEqual(["*SSKA 1ANVO", "SZZ3020 1ABRK", "SAS0711 1ANVO", "SAS0711 1AWHS", "SZZ3030 1ANVO"]);
    expect(numbersIn(reply.one("SAS0711", "1AWHS"))).toEqual([H1, H2]);
    expect(errorsIn(reply)).toEqual([]);
    centre.accepts("1AWHS", "CTS", ctsInBulk());
    expect(cargoOf(centre, H1)).toMatchObject({ status: "BND", goods: "COTTON TOWELS", packages: "50" });
  });

  test("a house's places take their registered names, as under NVC01", () => {
    const centre = new TestCentre();
    const places = { deliveryPlace: "JPTYO", deliveryPlaceName: "EDO", finalDestination: "JPYOK" };
    centre.accepts("1ANVO", "SKA", skaWithCargo([house(1, places)]));
    centre.accepts("1ANVO", "NVC01", nvc01([house(2, places)]));
    const named = { deliveryPlaceName: "TOKYO", finalDestinationName: "YOKOHAMA" };
    expect(centre.accepts("1ANVO", "INV", inv()).items.houses).toMatchObject([named, named]);
  });

  test("an area outside the system is not told", () => {
    const reply = new TestCentre().accepts("1ANVO", "SKA", skaWithCargo([1], { bondedArea: "1AOUT" }));
    expect(reply.all("SAS0711").map(({ to }) => to)).toEqual(["1ANVO"]);
  });

  test("houses without a parent wait for NVC02", () => {
    const centre = new TestCentre();
    centre.accepts("1ANVO", "SKA", ska([1, 2], { registerCargo: "Y" }));
    centre.accepts("1ANVO", "NVC02", nvc02());
    expect(numbersIn(centre.accepts("1ANVO", "INV", inv()).items)).toEqual([H1, H2]);
  });

  test("grandchildren need a parent that has been carried in as a house", () => {
    const centre = masterInStore();
    const grandchild = skaWithCargo([3], { parentBillNumber: H1 });
    centre.refuses("1ANVO", "SKA", grandchild, "E9002-LBLN-0000");
    centre.accepts("1ANVO", "NVC01", nvc01());
    centre.refuses("1ANVO", "SKA", grandchild, "E9002-LBLN-0000");
    centre.accepts("1AWHS", "CTS", ctsInBulk());
    expect(centre.accepts("1ANVO", "SKA", grandchild).one("SAS0711", "1AWHS").masterBillNumber).toBe(H1);
    expect(statusOf(centre, "DEMH0003")).toBe("NON");
  });

  test("a parent takes 99 houses", () => {
    const centre = new TestCentre();
    const serials = (first, length) => Array.from({ length }, (_, index) => first + index);
    for (const first of [1, 21, 41, 61]) centre.accepts("1ANVO", "SKA", skaWithCargo(serials(first, 20)));
    centre.refuses("1ANVO", "SKA", skaWithCargo(serials(81, 20)), "E9003-LBLN-0000");
    expect(errorsIn(centre.accepts("1ANVO", "SKA", skaWithCargo(serials(81, 19))))).toEqual([]);
  });

  test("each house fails alone, and keeps its advance information", () => {
    const centre = new TestCentre();
    centre.accepts("1ANVO", "NVC01", nvc01([1]));
    const reply = centre.accepts("1ANVO", "SKA", skaWithCargo([1, 2, "XXXX0003"]));
    expect(errorsIn(reply)).toEqual([`${H1} E9006-HBLN-0001`, "XXXX0003 S9101-HBLN-0003"]);
    expect(numbersIn(reply.one("SAS0711", "1ANVO"))).toEqual([H2]);
    centre.refuses("1ANVO", "SKA", ska([1]), "E9001-HBLN-0001");
  });

  test("a house cannot be its own parent", () => {
    const reply = new TestCentre().accepts("1ANVO", "SKA", skaWithCargo(["DEMO0001"]));
    expect(errorsIn(reply)).toEqual(["DEMO0001 R9102-LBLN-0000R9102-HBLN-0001"]);
  });

  const registered = ["1ANVO", "NVC01", nvc01()];
  test.each([
    ["U9002-LBLN", [["1ANV2", "NVC01", nvc01(["SMPH0001"])]], {}],
    ["E9007-LBLN", [registered], { masterBillNumber: H1, parentBillNumber: H1 }],
    ["E9008-LBLN", [registered, ["1AWHS", "CTS", ctsInBulk()]], {}],
    ["E9009-LBLN", [["1ACUS", "PAI", placeKind("IMP")]], {}],
    ["E9011-LBLN", [["1ACUS", "ZCP", { processType: "9", billNumber: "DEMO0001" }]], {}],
    ["E9010-AREA", [registered], { bondedArea: "2AWHS" }],
  ])("NVC01's check of the parent gives %s", (slot, steps, changes) => {
    const centre = masterInStore();
    for (const step of steps) centre.accepts(...step);
    const reply = centre.accepts("1ANVO", "SKA", skaWithCargo([3], changes));
    expect(errorsIn(reply)).toEqual([`DEMH0003 ${slot}-0000`]);
    expect(reply.all("SAS0711")).toEqual([]);
  });
});
