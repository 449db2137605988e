import { expect, test } from "vitest";
import { Road } from "../../support/arrival-steps.js";
import { bia, biaBoatNote, biaTransport } from "../../support/messages/bia.js";
import { declareImport, place } from "../../support/messages/customs.js";
import { nvc01 } from "../../support/messages/houses.js";
import { statesOf } from "../../support/messages/records.js";
import { olc } from "../../support/messages/transport.js";
import { started } from "../../support/port-call.js";

const HOUSE = "DEMH0001";
const singly = bia([{ number: HOUSE, packages: "50" }]);

function withHouse() {
  const road = new Road().sendsOff();
  road.accepts("1ANVO", "NVC01", nvc01([1]));
  return road;
}

test.each([
  ["U", "with its master", bia()],
  ["U", "by itself", singly],
  ["G", "with its transport", biaTransport()],
])("5(2)(B)⑦: a house's preliminary declaration under %s starts when it comes %s", (condition, _, arrival) => {
  const road = withHouse();
  declareImport(road, condition, { billNumber: HOUSE, bondedArea: "1ACYD" });
  road.arrives(arrival);
  expect(statesOf(road, HOUSE)).toContain("IMPORT DECLARED");
});

test("a count that differs does not cancel an application for animal quarantine", () => {
  const road = withHouse();
  road.accepts("1ABRK", "ZAQ", place(HOUSE));
  expect(road.arrives(bia([{ number: HOUSE, packages: "49" }])).all("SZZ1520")).toEqual([]);
});

test.each([
  ["NR", true],
  ["AU", false],
])("1(2): a boat note's carry-in starts a transport of kind %s: %s", (transportKind, starts) => {
  const road = new Road().lands();
  road.accepts("1AFWD", "OLC", olc({ transportKind, origin: "1AWHS", destination: "2AWHS", startMoment: "I" }));
  expect(started(road.arrives(biaBoatNote())).length > 0).toBe(starts);
});

test("4(3)(C)③: a proxy sorts houses only by their transport or container", () => {
  const road = withHouse();
  const proxy = { bondedArea: "1AWHS" };
  for (const arrival of [bia(), singly]) road.fails({ ...arrival, ...proxy }, "E9041", { user: "1ABRK" });
  expect(road.arrives({ ...biaTransport(), ...proxy }, "1ABRK").all("SZZ4200")).toHaveLength(2);
});

test("the past year, today included, starts on the day after this date a year ago", () => {
  const road = new Road().sendsOff();
  road.refuses("1AWHS", "BIA", bia(undefined, { carryInDate: "20250401" }), "S0011-DTM -0000");
  road.arrives(bia(undefined, { carryInDate: "20250402" }));
});
