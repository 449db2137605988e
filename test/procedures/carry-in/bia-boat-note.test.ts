import { expect, test } from "vitest";
import { noticed, Road } from "../../support/arrival-steps.js";
import { B1, B2 } from "../../support/discharge-steps.js";
import { biaBoatNote, biaTransport } from "../../support/messages/bia.js";
import { correction } from "../../support/messages/corrections.js";
import { declareImport, placeKind, subject } from "../../support/messages/customs.js";
import { mfa } from "../../support/messages/manifest.js";
import { clr } from "../../support/messages/outside.js";
import { cargoOf } from "../../support/messages/records.js";
import { olc } from "../../support/messages/transport.js";

const FROM_SHIPSIDE = { transportKind: "EA", origin: "JPTYO" };
const broken = biaBoatNote([{ number: B1, accidentFlag: "Z", accidentCodes: ["DENTE"] }]);

test("boat-note cargo is discharged and carried in at once, and what waited for it starts", () => {
  const road = new Road().lands({ [B1]: [], [B2]: [] }, { specialCargo: "DGR" });
  declareImport(road, "I", { bondedArea: "1AWHS" });
  const reply = road.arrives(biaBoatNote([B1, B2]));
  expect(noticed(reply)).toEqual([B1, B2]);
  expect(reply.all("SZZ1500", "1ACUS")).toHaveLength(2);
  expect(reply.one("SZZ2000", "1ABRK").billNumber).toBe(B1);
  expect(road.dischargedBills()).toEqual([B1, B2]);
  road.fails(biaBoatNote(), "E9034");
});

test("the carry-in closes MFA for the cargo", () => {
  const road = new Road().lands();
  road.accepts("1ABRK", "MFA", mfa({ specialCargo: "FRZ" }));
  road.arrives(biaBoatNote());
  road.refuses("1ABRK", "MFA", mfa({ specialCargo: "PER" }), "E9007-BLN -0000");
});

test("a transport of kind EA may end at any place, and has then arrived", () => {
  const road = new Road().lands().declares(FROM_SHIPSIDE);
  expect(road.arrives(broken, "2AWHS").sent.slice(2)).toEqual(["SZZ1510 2ACUS", "SZZ1510 1ABRK"]);
  road.fails(biaTransport(), "E9003");
});

test("the flag Z is an accident, and cancels what waited", () => {
  const road = new Road().lands();
  declareImport(road, "I", { bondedArea: "1AWHS" });
  expect(road.arrives(broken).sent.slice(2)).toEqual(["SZZ1510 1ACUS", "SZZ1520 1ABRK"]);
  road.accepts("1ACUS", "DMC", subject());
});

test("neither another count nor lateness is an accident", () => {
  const road = new Road().lands().declares(FROM_SHIPSIDE);
  road.setClock("2026-04-20T10:00");
  const reply = road.arrives(biaBoatNote([{ number: B1, packages: "99" }], { carryInDate: "20260420" }));
  expect(reply.sent).toEqual(["*SBIA 1AWHS", "SZZ4200 1AWHS"]);
});

test("the cargo must be known, and at the ship's side with no ordinary transport", () => {
  const road = new Road();
  road.fails(biaBoatNote(), "E9032");
  road.lists(B1, [], { operator: "99999" });
  road.fails(biaBoatNote(), "E9033");
  new Road().sendsOff().fails(biaBoatNote(), "E9033");
  new Road().lands().declares({ origin: "JPTYO" }).fails(biaBoatNote(), "E9033");
});

test("each import container needs its own permit or transport approval, and is then freed", () => {
  const road = new Road().lands({ [B1]: [1, 2] });
  road.accepts("1ACUS", "PAI", placeKind("CNT", 1));
  road.fails(biaBoatNote(), "E9035");
  road.accepts("1ACUS", "ZST", placeKind("CTA", 2));
  road.arrives(biaBoatNote());
  expect([road.hasEnded(1), road.hasEnded(2)]).toEqual([true, true]);
});

test("cargo that has been loaded again is no longer at the ship's side, to be carried in or declared", () => {
  const road = new Road().lands(undefined, { temporaryLanding: "28" });
  road.accepts("1ACAR", "CLR", clr([], { loadingType: "C", billNumbers: [B1] }));
  road.fails(biaBoatNote(), "E9033");
  road.refuses("1ABRK", "OLC", olc({ transportKind: "KK", origin: "JPTYO" }), "E9022-BLN -0001");
});

test("the cargo keeps an arrival date that CMF02 has corrected", () => {
  const road = new Road().lands();
  road.accepts("1ACAR", "CMF02", correction({ operator: "99999", containers: [], arrivalDate: "20260330" }));
  road.arrives(biaBoatNote());
  expect(cargoOf(road).arrivalDate).toBe("20260330");
});
