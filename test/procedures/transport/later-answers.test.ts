import { expect, test } from "vitest";
import { AWB, olt } from "../../support/messages/air.js";
import { lift, place } from "../../support/messages/customs.js";
import { nvc01 } from "../../support/messages/houses.js";
import { grant, tyc } from "../../support/messages/records.js";
import { chj, shs } from "../../support/messages/split.js";
import { byTransport, cancelOlc, cyo, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { inYard } from "../../support/port-call.js";
import { TestCentre } from "../../support/test-centre.js";
import { FIREWORKS, fromSea, imported, lyingAt, SEA_TO_AIR } from "../air/airport.js";

const destinations = ({ outputs }) => outputs.slice(1).map(({ to, header }) => `${to} ${header.destination}`);

test("CET answers the declarant with destination Z, by sea and by air, and tells the others with C", () => {
  const sea = inYard([FIREWORKS]);
  sea.accepts("1ABRK", "OLC", olc());
  expect(destinations(sea.accepts("1ACUS", "CET", byTransport()))).toEqual(["1ABRK Z", "1ACYD C", "1AWHS C"]);
  const air = imported(FIREWORKS);
  air.accepts("1ACON", "OLT01", olt({ destination: "1AOUT" }));
  expect(destinations(air.accepts("1ACUS", "CET", byTransport()))).toEqual(["1ACON Z", "1ACON Z", "1AAWH C"]);
});

test("a storage permit has Z only where it answers an application", () => {
  const centre = new TestCentre();
  const apply = () => centre.accepts("1ABRK", "TYC", tyc()).items.permitNumber;
  expect(destinations(centre.accepts("1ACUS", "PSH", grant(apply())))).toEqual(["1ABRK Z"]);
  expect(destinations(centre.accepts("1ACUS", "CEY", { permitNumber: apply() }))).toEqual(["1ABRK Z"]);
  const onPaper = { processType: "9", kind: "TYM", applicant: "1ABRK", ...tyc() };
  expect(destinations(centre.accepts("1ACUS", "PSH", onPaper))).toEqual(["1ABRK C"]);
});

test("a released correction has Z for who made it, and C for the bonded area", () => {
  const centre = inYard();
  centre.accepts("1ACUS", "ZCP", place("DEMO0001", { corrector: "1ABRK" }));
  expect(destinations(centre.accepts("1ACUS", "ZCP", lift()))).toEqual(["1ABRK Z", "1ACYD C"]);
});

test.each([
  ["CHJ", chj()],
  ["SHS", shs()],
])("a transport that waits for a B/L goes when %s splits it, and its declarant is told", (procedure, items) => {
  const centre = inYard();
  centre.setClock("2026-04-01T20:00");
  centre.accepts("1AFWD", "OLC", olc({ startMoment: "K" }));
  const told = centre.accepts("1ACYD", procedure, items).all("SZZ1520", "1AFWD");
  expect(told).toMatchObject([{ header: { destination: "Z" }, items: { billNumber: "DEMO0001" } }]);
  centre.refuses("1AFWD", "OLC", cancelOlc(FIRST_TRANSPORT), "E9001-OLT -0000");
  expect(centre.setClock("2026-04-02T09:00").sent).toEqual([]);
});

test("so does one that waits for a master which is sorted on its arrival", () => {
  const centre = inYard();
  centre.accepts("1ANVO", "NVC01", nvc01([1], { bondedArea: "1AOUT" }));
  centre.accepts("1ABRK", "OLC", olc({ destination: "1AOUT" }));
  const { transportNumber } = centre.accepts("1AFWD", "OLC", olc({ origin: "1AOUT", startMoment: "I" })).items;
  centre.accepts("1ACYD", "CYO", cyo());
  expect(centre.accepts("1ACUS", "SAT", byTransport()).sent).toEqual(["*SSAT 1ACUS", "SZZ1520 1AFWD"]);
  centre.refuses("1AFWD", "IOL", byTransport(transportNumber), "E9001-OLT -0000");
});

test("SAT confirms an approved air transport to a place outside the system, once", () => {
  const centre = imported(FIREWORKS);
  centre.accepts("1ACON", "OLT01", olt({ destination: "1AOUT" }));
  centre.refuses("1ACUS", "SAT", byTransport(), "E9004-OLT -0000");
  centre.accepts("1ACUS", "CET", byTransport());
  centre.accepts("1ACUS", "SAT", byTransport());
  centre.refuses("1ACUS", "SAT", byTransport(), "E9003-OLT -0000");
  expect(lyingAt(centre, "1AOUT", AWB, { destination: "2AAWH" }).packages).toBe("10");
});

test("SAT does not take cargo that is held on the sea side", () => {
  const centre = fromSea();
  centre.accepts("1ABRK", "OLT01", olt({ ...SEA_TO_AIR, destination: "1AOUT" }));
  centre.accepts("1ACUS", "ZHD", place());
  centre.refuses("1ACUS", "SAT", byTransport(), "E9005-OLT -0000");
});
