import { expect, test } from "vitest";
import { Groupage } from "../../support/house-steps.js";
import { biaTransport } from "../../support/messages/bia.js";
import { declareImport } from "../../support/messages/customs.js";
import { cargoOf, statusOf } from "../../support/messages/records.js";
import { billsOf, byTransport, cancelCyo, cyo, olc } from "../../support/messages/transport.js";
import { inYard, LANDED } from "../../support/port-call.js";

function onTheRoad(changes = {}, entry = {}) {
  const centre = inYard([entry]);
  centre.accepts("1ABRK", "OLC", olc({ destination: "1AOUT", ...changes }));
  centre.accepts("1ACYD", "CYO", cyo());
  return centre;
}

test("the cargo is stored at the destination, once and for good", () => {
  const centre = onTheRoad();
  centre.refuses("2ACUS", "SAT", byTransport(), "U9001-OLT -0000");
  expect(centre.accepts("1ACUS", "SAT", byTransport()).sent).toEqual(["*SSAT 1ACUS"]);
  expect(cargoOf(centre).bondedArea).toBe("1AOUT");
  centre.refuses("1ACUS", "SAT", byTransport(), "E9003-OLT -0000");
  centre.refuses("1ACYD", "CYO", cancelCyo(), "E9012-0000-0000");
  declareImport(centre, "", { bondedArea: "1AOUT" });
});

test("what waited there starts, and needs no carry-out", () => {
  const centre = onTheRoad();
  centre.accepts("1ABRK", "OLC", olc({ origin: "1AOUT", startMoment: "I" }));
  const { transportNumber } = centre.accepts("1ACUS", "SAT", byTransport()).one("SAS0371", "1ABRK");
  expect(cargoOf(centre).bondedArea).toBe("");
  centre.accepts("1AWHS", "BIA", biaTransport(transportNumber));
  expect(cargoOf(centre).bondedArea).toBe("1AWHS");
});

test("the office over a port confirms arrival at the ship's side", () => {
  const centre = onTheRoad({ transportKind: "KK", destination: "JPYOK" }, LANDED);
  centre.accepts("2ACUS", "SAT", byTransport());
  expect(cargoOf(centre)).toMatchObject({ bondedArea: "JPYOK", containerCount: "1" });
});

test("a transport must exist, go outside the system, and have left", () => {
  const centre = inYard();
  centre.refuses("1ACUS", "SAT", byTransport(), "E9001-OLT -0000");
  centre.accepts("1ABRK", "OLC", olc({ destination: "1AOUT" }));
  centre.refuses("1ACUS", "SAT", byTransport(), "E9004-OLT -0000");
  onTheRoad({ destination: "1AWHS" }).refuses("1ACUS", "SAT", byTransport(), "E9002-OLT -0000");
});

test("at their sorting area houses come in, what waited for them starts, and their master ends", () => {
  const centre = new Groupage().registers([1, 2], { bondedArea: "1AOUT" }).manifests().transports("1AOUT");
  centre.accepts("1ABRK", "OLC", olc({ origin: "1AOUT", startMoment: "I", bills: billsOf("DEMH0002") }));
  expect(centre.accepts("1ACUS", "SAT", byTransport()).one("SAS0371", "1ABRK").billNumber).toBe("DEMH0002");
  expect(cargoOf(centre, "DEMH0001")).toMatchObject({ status: "BND", bondedArea: "1AOUT", vessel: "DEMO1" });
  expect(statusOf(centre)).toBe("END");
});

test("anywhere else they stay with their master", () => {
  const centre = new Groupage().registers().manifests().transports("1AOUT");
  centre.accepts("1ACUS", "SAT", byTransport());
  expect([statusOf(centre), statusOf(centre, "DEMH0001")]).toEqual(["BND", "NON"]);
});
