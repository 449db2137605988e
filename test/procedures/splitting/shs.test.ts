import { expect, test } from "vitest";
import { declareImport } from "../../support/messages/customs.js";
import { FIRST_HANDLING, part, shs } from "../../support/messages/split.js";
import { billsOf, cyo, olc } from "../../support/messages/transport.js";
import { inYard, LANDED } from "../../support/port-call.js";
import { inContainers, numbersOf } from "./split-states.js";

const takeOut = (left, taken) => shs({ partCount: "0", parts: [part(left), part(taken)] });

test("a sorting ends the B/L, and tells the sender and the place", () => {
  const centre = inYard([inContainers()]);
  const reply = centre.accepts("1ABRK", "SHS", shs({ remarks: "色別" }));
  expect(reply.sent).toEqual(["*SSHS 1ABRK", "SAL0041 1ABRK", "SAL0041 1ACYD"]);
  expect(reply.warnings).toEqual([]);
  expect(reply.one("SAL0041", "1ACYD")).toMatchObject({
    handlingNumber: FIRST_HANDLING,
    billNumber: "DEMO0001",
    packages: "100",
    remarks: "色別",
    parts: [
      { billNumber: "DEMO0001A", packages: "60", vessel: "DEMO1", goods: "COTTON TOWELS" },
      { billNumber: "DEMO0001B", packages: "40", consignee: { name: "KAMOME TRADING" } },
    ],
  });
  centre.refuses("1ABRK", "SHS", shs(), "E9004-BLN -0000");
  declareImport(centre, "", { billNumber: "DEMO0001B" });
});

test("what is sorted out of a container leaves without it", () => {
  const centre = inYard();
  expect(centre.accepts("1ACYD", "SHS", shs()).sent).toEqual(["*SSHS 1ACYD", "SAL0041 1ACYD"]);
  centre.accepts("1ABRK", "OLC", olc({ bills: billsOf("DEMO0001A") }));
  centre.accepts("1ACYD", "CYO", cyo({ billNumber: "DEMO0001A" }));
});

test("a repacking changes the quantities under the same number", () => {
  const centre = inYard();
  const repack = shs({ partCount: "1", parts: [part(5, [], { grossWeight: "1", weightUnit: "TNE" })] });
  const reply = centre.accepts("1ACYD", "SHS", repack);
  expect(reply.warnings).toEqual([]);
  expect(numbersOf(reply.one("SAL0041"))).toEqual(["DEMO0001"]);
  expect(centre.accepts("1ACYD", "SHS", shs()).one("SAL0041")).toMatchObject({ packages: "5", weightUnit: "TNE" });
});

test("each take-out leaves the number and issues the next suffix, with AA after V", () => {
  const centre = inYard();
  const outputs = Array.from({ length: 22 }, (_, done) =>
    centre.accepts("1ACYD", "SHS", takeOut(99 - done, 1)).one("SAL0041"),
  );
  expect(outputs[1]).toMatchObject({
    packages: "99",
    parts: [
      { billNumber: "DEMO0001", packages: "98" },
      { billNumber: "DEMO0001B", packages: "1" },
    ],
  });
  expect(outputs.slice(19).map((output) => numbersOf(output)[1])).toEqual(["DEMO0001V", "DEMO0001AA", "DEMO0001AB"]);
});

test("a gram's difference draws a warning", () => {
  const parts = [part(60), part(40, [], { grossWeight: "400.001" })];
  expect(inYard().accepts("1ABRK", "SHS", shs({ parts })).warnings).toEqual(["W9001-BLN -0000"]);
});

const longest = { billNumber: "DEMO".padEnd(35, "0") };

test.each([
  ["fewer parts than it counts", {}, { partCount: "3" }, "R9101-PRTS-0000"],
  ["a take-out of one part", {}, { partCount: "0", parts: [part(1)] }, "R9101-PRTS-0000"],
  ["an end before the start", {}, { startTime: "0900", endTime: "0859" }, "R9102-ENDD-0000"],
  ["a number with no room for a suffix", longest, longest, "E9001-BLN -0000"],
  ["an unknown B/L", {}, { billNumber: "DEMO0009" }, "E9002-BLN -0000"],
  ["temporarily landed cargo", LANDED, {}, "E9003-BLN -0000"],
  ["a place outside the system", {}, { bondedArea: "1AOUT" }, "E9006-AREA-0000"],
  ["another place", {}, { bondedArea: "1AWHS" }, "E9007-AREA-0000"],
])("refuses %s", (_, entry, changes, slot) => {
  inYard([entry]).refuses("1ABRK", "SHS", shs(changes), slot);
});

test("refuses cargo with an approved transport", () => {
  const centre = inYard();
  centre.accepts("1ABRK", "OLC", olc());
  centre.refuses("1ABRK", "SHS", shs(), "E9008-BLN -0000");
});
