import { expect, test } from "vitest";
import { place, subject } from "../../support/messages/customs.js";
import { cargoOf, statesOf } from "../../support/messages/records.js";
import { olc } from "../../support/messages/transport.js";
import { atSea, inYard } from "../../support/port-call.js";

const ccx = (changes = {}) => ({ billNumber: "DEMO0001", accidentFlag: "M", accidentCodes: ["DENTE"], ...changes });
const broken = ccx({ accidentFlag: "Z", accidentCodes: ["BROKN"] });
const noticesOf = (centre) =>
  cargoOf(centre, "DEMO0001", "DMG").accidents.map((row) => `${row.date} ${row.accidentFlag} ${row.accidentCodes}`);

test("each notice is added to those that ICG lists, and only Z goes to customs", () => {
  const centre = inYard();
  expect(centre.accepts("1ACYD", "CCX", ccx()).sent).toEqual(["*SCCX 1ACYD"]);
  expect(statesOf(centre)).toEqual([]);
  const reply = centre.accepts("1ACYD", "CCX", { ...broken, remarks: "外装破損" });
  expect(reply.items.accidentNumber).toBe("2");
  expect(reply.one("SZZ1510", "1ACUS")).toMatchObject({
    accidentCodes: ["BROKN"],
    packages: "100",
    remarks: "外装破損",
  });
  expect(noticesOf(centre)).toEqual(["20260401 M DENTE", "20260401 Z BROKN"]);
  expect(statesOf(centre)).toEqual(["ACCIDENT"]);
});

test("a correction keeps the notice's place and date, and customs must still confirm what it was told", () => {
  const centre = inYard();
  centre.accepts("1ACYD", "CCX", broken);
  centre.accepts("1ACYD", "CCX", ccx());
  centre.setClock("2026-04-02T10:00");
  centre.accepts("1ACYD", "CCX", ccx({ accidentNumber: "01", accidentCodes: ["SHORT"] }));
  expect(noticesOf(centre)).toEqual(["20260401 M SHORT", "20260401 M DENTE"]);
  centre.accepts("1ACUS", "DMC", subject());
  for (const accidentNumber of ["0", "3"]) centre.refuses("1ACYD", "CCX", ccx({ accidentNumber }), "E9004-ACCN-0000");
});

test("an accident for customs cancels a transport that waits at the next place", () => {
  const centre = inYard();
  const onward = olc({ origin: "1AWHS", destination: "2AWHS", startMoment: "I" });
  const { transportNumber } = centre.accepts("1ABRK", "OLC", onward).items;
  expect(centre.accepts("1ACYD", "CCX", broken).one("SZZ1520", "1ABRK").reference).toBe(transportNumber);
});

test("it is for the keeper of cargo in storage", () => {
  atSea().refuses("1ACYD", "CCX", ccx(), "E9002-BLN -0000");
  const centre = inYard();
  centre.refuses("1ACYD", "CCX", ccx({ billNumber: "DEMO0009" }), "E9001-BLN -0000");
  centre.refuses("1ACYD", "CCX", { billNumber: "DEMO0001" }, "S9001-ACCF-0000");
  centre.refuses("1AWHS", "CCX", ccx(), "U9001-BLN -0000");
  centre.accepts("1ACUS", "ZMH", place());
  centre.refuses("1ACYD", "CCX", ccx(), "E9003-BLN -0000");
});
