import { expect, test } from "vitest";
import { declareImport, ida, idc, place } from "../../support/messages/customs.js";
import { damaged, pkk } from "../../support/messages/discharge.js";
import { zmv } from "../../support/messages/split.js";
import { olc } from "../../support/messages/transport.js";
import { atSea, inYard } from "../../support/port-call.js";
import { inContainers, setState } from "../splitting/split-states.js";

test("a B/L lies nowhere whole until its last container follows, which is its carry-in", () => {
  const centre = inYard([inContainers(1, 2)]);
  expect(centre.accepts("1ACYD", "ZMV", zmv(1)).sent).toEqual(["*SZMV 1ACYD"]);
  centre.refuses("1ACYD", "ZMV", zmv(1), "E9002-CNO -0000");
  centre.accepts("1ABRK", "IDA", ida());
  expect(centre.send("1ABRK", "IDC", idc()).results[0]).toMatch(/^E/);
  declareImport(centre, "I", { bondedArea: "1AWHS" });
  expect(centre.accepts("1ACYD", "ZMV", zmv(2)).outputs.map(({ header }) => header.procedure)).toContain("IDC");
});

test("customs hears of dangerous cargo at its new place", () => {
  const reply = inYard([{ specialCargo: "ARM" }]).accepts("1ACYD", "ZMV", zmv());
  expect(reply.one("SZZ1500", "1ACUS")).toMatchObject({ billNumber: "DEMO0001", bondedArea: "1AWHS" });
});

test.each(["1ACYD", "2AWHS", "1AOUT"])("%s is no other area of the zone", (area) => {
  inYard().refuses("1ACYD", "ZMV", zmv(1, area), "E9001-AREA-0000");
});

test("the sender needs an area", () => {
  const registry = { users: { "1ACY3": { role: "yard", password: "DEMOPASS" } } };
  inYard([{}], { registry }).refuses("1ACY3", "ZMV", zmv(), "U9001-0000-0000");
});

test.each([
  ["a held container", (centre) => centre.accepts("1ACUS", "ZHD", place(1)), "E9003"],
  ["held cargo", (centre) => setState(centre, "ZHD"), "E9005"],
  ["a pending correction", (centre) => setState(centre, "ZCP"), "E9007"],
  ["manual handling", (centre) => setState(centre, "ZMH"), "E9008"],
  ["a transport", (centre) => centre.accepts("1ABRK", "OLC", olc()), "E9009"],
])("%s stops the move", (_, act, code) => {
  const centre = inYard();
  act(centre);
  centre.refuses("1ACYD", "ZMV", zmv(), `${code}-CNO -0000`);
});

test("so does damage, and a container that is still on board", () => {
  const centre = atSea([inContainers(1, 2, 3)]);
  centre.accepts("1ACYD", "PKK", pkk([1]));
  centre.refuses("1ACYD", "ZMV", zmv(1), "E9009-CNO -0000");
  centre.accepts("1ACYD", "PKK", pkk([damaged(2)]));
  centre.refuses("1ACYD", "ZMV", zmv(1), "E9006-CNO -0000");
  centre.refuses("1ACYD", "ZMV", zmv(2), "E9004-CNO -0000");
});
