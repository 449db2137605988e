import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { createCentre, decode, encode } from "../../src/index.js";
import { scratchFolder } from "../support/cli.js";
import { amr } from "../support/messages/advance-filing.js";

const header = { procedure: "TCC", user: "1ACAR" };
const edited = (bytes, edit) => Buffer.from(edit(bytes.toString("latin1")), "latin1");

test("encode pads items, and takes credentials from the registry", () => {
  const bytes = encode({ header: { ...header, idNumber: undefined }, items: { text2: 12, print: true } });
  const [first, ...body] = bytes.toString().split("\r\n");
  expect(first).toMatch(/TCC +1ACAR001DEMOPASS .*000507$/);
  expect(body).toEqual([" ".repeat(50), "12".padEnd(50), "Y", ""]);
});

test("a date may be spelt as in a scenario's file", () => {
  const bytes = encode({ header: { ...header, procedure: "ZRP" }, items: { report: "G01", day: "2026-04-01" } });
  expect(bytes.toString().split("\r\n").slice(1)).toEqual(["G01", "20260401", ""]);
});

test("inputs and outputs survive decode and encode byte for byte", () => {
  const centre = createCentre();
  const inputs = [encode({ header: { ...header, procedure: "AMR" }, items: amr() }), encode({ header, lineCount: 1 })];
  const all = inputs.flatMap((input) => [input, ...centre.send(input).outputs.map(({ bytes }) => bytes)]);
  centre.close();

  const decoded = decode(Buffer.concat(all));
  expect(decoded.map(({ code }) => code)).toEqual(["AMR", "*SAMR", "SZZ0010", "TCC", "*CTCC"]);
  expect(decoded[0].items).toMatchObject(amr());
  expect(decoded.map(({ bytes }) => bytes)).toEqual(all);
  expect(decoded.map((message) => encode(message))).toEqual(all);
});

test("the user's layouts are laid over ours", () => {
  const layouts = scratchFolder();
  mkdirSync(join(layouts, "procedures"));
  const ours = readFileSync(packagePath("layouts/procedures/TCC.yaml"), "utf8");
  writeFileSync(join(layouts, "procedures/TCC.yaml"), ours.replace("key: text1", "key: greeting"));
  const bytes = encode({ header, items: { greeting: "HELLO" } }, { layouts });
  expect([decode(bytes, { layouts })[0].items.greeting, decode(bytes)[0].items.text1]).toEqual(["HELLO", "HELLO"]);
});

test.each([
  ["message.items.text3: no such item", () => encode({ header, items: { text3: "A" } })],
  ["takes 51 bytes, but the item has 50", () => encode({ header, items: { text1: "A".repeat(51) } })],
  ['"XYZ" has no layout', () => encode({ header: { ...header, procedure: "XYZ" } })],
  ['Unrecognized key: "item"', () => encode({ header, item: {} })],
  ["do not start with a message header", () => decode(Buffer.alloc(0))],
  ["The length field says 507 bytes", () => decode(encode({ header }).subarray(0, 420))],
  ['"XYZ" has no layout', () => decode(edited(encode({ header }), (text) => text.replace("TCC", "XYZ")))],
  ["has room for 3", () => decode(edited(encode({ header }), (text) => `${text.replace("507", "510")}A\r\n`))],
  [
    "no character",
    () => decode(edited(encode({ header, items: { text1: "@" } }), (text) => text.replace("@", "\xff"))),
  ],
])("what cannot be converted whole says %j", (text, call) => {
  expect(call).toThrow(expect.objectContaining({ name: "InputError", message: expect.stringContaining(text) }));
});
