import { expect, test } from "vitest";
import { Groupage } from "../../support/house-steps.js";
import { house, inv } from "../../support/messages/houses.js";
import { bib } from "../../support/messages/records.js";
import { ctsSingly } from "../../support/messages/sorting.js";

test("shows the master's voyage and each house as it was entered", () => {
  const reply = new Groupage().registers().manifests().accepts("1ANVO", "INV", inv());
  expect(reply.sent).toEqual(["SZZ3110 1ANVO"]);
  expect(reply.items).toMatchObject({
    resultCode: "00000-0000-0000",
    masterBillNumber: "DEMO0001",
    vessel: "DEMO1",
    vesselName: "DEMO MARU",
    voyage: "001E",
    carrier: "DEMO",
    dischargePort: "JPTYO",
    arrivalDate: "20260406",
    operator: "1ACYD",
    loadingPort: "KRPUS",
    bondedArea: "1AWHS",
    registrant: "1ANVO",
    houses: [house(1), house(2)],
  });
});

test("names a vessel without a code as the carry-in from outside did", () => {
  const centre = new Groupage();
  centre.accepts("1AWHS", "BIB", bib({ vessel: "9999", vesselName: "STRANGER" }));
  expect(centre.registers().accepts("1ANVO", "INV", inv()).items.vesselName).toBe("STRANGER");
});

test("shows what has reached the sorting area, which the yard is not", () => {
  const shown = (centre) => centre.accepts("1AWHS", "INV", inv()).items.masterCarriedIn;
  expect(shown(new Groupage().registers().manifests().transports())).toBe("");
  const centre = new Groupage().delivers().registers();
  centre.accepts("1AWHS", "CTS", ctsSingly(["DEMH0002"]));
  expect(shown(centre)).toBe("Y");
  expect(centre.housesOf()).toEqual(["DEMH0001", "DEMH0002 Y"]);
});

test("gives 20 houses to a page", () => {
  const pages = new Groupage().fills(41).pages("1ANVO", "INV", inv());
  expect(pages.map(({ items }) => items.houses.length)).toEqual([20, 20, 1]);
  expect(pages.map(({ items }) => items.resultCode.includes("W1001"))).toEqual([true, true, false]);
  expect(pages[2].items.houses[0].houseBillNumber).toBe("DEMH0041");
});

test("needs a master with houses, and a user whom they concern", () => {
  const centre = new Groupage().manifests();
  centre.refuses("1ANVO", "INV", inv(), "E9001-MBLN-0000");
  centre.registers().refuses("1ANV2", "INV", inv(), "U9001-MBLN-0000");
  centre.refuses("2AWHS", "INV", inv(), "U9001-MBLN-0000");
});
