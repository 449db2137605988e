import { expect, test } from "vitest";
import { encodeMessageFile } from "../../src/inspection/message-file.js";
import { buildRegistry } from "../../src/registry/load.js";
import { base } from "../support/scenario.js";
import { message } from "../support/test-centre.js";

const registry = buildRegistry(base.layouts, base.registry);
const encode = (text) => encodeMessageFile(base.layouts, registry, Buffer.from(text), "f");
const document = (procedure, items) => `header: { procedure: ${procedure}, user: 1ACAR }\nitems: ${items}`;

test.each([
  ["arrivalDate", "2026-04-01", "20260401"],
  ["arrivalDate", "2026/4/1", "20260401"],
  ["arrivalDate", "2026年4月1日", "20260401"],
  ["arrivalDate", "2026-04-01 00:00:00", "20260401"],
  ["arrivalDate", "20260231", "20260231"],
  ["arrivalDate", "2026/0/1", "2026/0/1"],
  ["plannedDepartureTime", "09:30", "0930"],
  ["plannedDepartureTime", "9:30", "0930"],
  ["plannedDepartureTime", "23:59:00", "2359"],
  ["plannedDepartureTime", "930", "930"],
  ["plannedDepartureTime", "9:99", "9:99"],
  ["gmtOffset", "-03:30", "-0330"],
  ["billNumber", "2026-04-01", "2026-04-01"],
  ["billNumber", "true", "true"],
])("%s written as %s is sent as %s", (key, written, sent) => {
  expect(encode(document("AMR", `{ ${key}: ${written} }`))).toEqual(message("1ACAR", "AMR", { [key]: sent }));
});

test.each([
  ["arrivalDate", "2026-02-30", "a real date, year first"],
  ["arrivalDate", "01/04/2026", "a real date, year first"],
  ["arrivalDate", "2026-04-01T10:00", "a real date, year first"],
  ["plannedDepartureTime", "09:30:45", "a time such as"],
  ["plannedDepartureTime", "25:00", "a time such as"],
])("%s written as %s is neither guessed nor cut", (key, written, remedy) => {
  const error = new RegExp(`^f:3: items.${key}: "${written}" .* Write ${remedy}`);
  expect(() => encode(document("AMR", `\n  ${key}: ${written}`))).toThrow(error);
});

test("a date is respelt inside a repetition too", () => {
  const houses = (transitEnd) => ({ houses: [{}, { transitEnd }] });
  expect(encode(document("NVC01", JSON.stringify(houses("2026-04-01"))))).toEqual(
    message("1ACAR", "NVC01", houses("20260401")),
  );
});

test("a flag takes true and false, and null leaves out items and lineCount", () => {
  expect(encode(document("TCC", "{ print: true }"))).toEqual(message("1ACAR", "TCC", { print: "Y" }));
  expect(encode(document("TCC", "{ print: false }"))).toEqual(message("1ACAR", "TCC"));
  expect(encode(document("TCC", "null\nlineCount: null"))).toEqual(message("1ACAR", "TCC"));
});

test("JSON numbers keep their digits and zeros", () => {
  const items = '{"billNumber":12345678901234567890123,"grossWeight":4200.50,"voyage":1e3}';
  const sent = { billNumber: "12345678901234567890123", grossWeight: "4200.50", voyage: "1e3" };
  expect(encode(document("MFR", items))).toEqual(message("1ACAR", "MFR", sent));
});

test("a short file cannot stand for endless blank lines", () => {
  const text = `- &m { header: { procedure: CYB, user: 1ACAR }, lineCount: 6000 }\n${"- *m\n".repeat(10_000)}`;
  expect(() => encode(text)).toThrow(/^f:\d+: \d+: the messages up to here take more than 10000000 bytes/);
});
