import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readBody, writeBody } from "../../src/wire/body.js";
import { checkInput } from "../../src/wire/checks.js";
import { fromDocument } from "../../src/wire/document.js";
import { readFrames } from "../../src/wire/frames/read-frames.js";
import { assembleMessage, bodyText, headerItems } from "../../src/wire/header.js";
import { layouts } from "../support/test-centre.js";

/** Every input table, as release 0.1.0 compiled it. */
const RELEASED = JSON.parse(gunzipSync(readFileSync("test/data/release-0.1/input-tables.json.gz")).toString());
const FORMATS = { date: "20260401", time: "0930", offset: "+0900" };
const ANY_CODE = { has: () => true, remedy: () => "" };

/** Legal values that differ from item to item, so that two items cannot change places unseen. */
function valuesOf(nodes, isWanted, turn = 0) {
  const valueFor = (node, nth) => {
    if (node.kind === "group") return valuesOf(node.nodes, isWanted, nth);
    if (node.kind === "item") return isWanted(node) ? sample(node, nth) : "";
    const count = isWanted(node) ? Math.min(node.count, Math.max(node.min, 2)) : 0;
    return Array.from({ length: count }, (_, index) => valueFor(node.of, nth + index));
  };
  return Object.fromEntries(nodes.map((node) => [node.key, valueFor(node, turn)]));
}

function sample({ no, width, decimals, values, format, pattern }, turn) {
  if (values) return Object.keys(values)[turn % Object.keys(values).length];
  if (FORMATS[format]) return FORMATS[format];
  if (!pattern)
    return String(no + turn)
      .repeat(width)
      .slice(0, decimals ? width - decimals - 1 : width);
  const matching = fc.stringMatching(new RegExp(`^(?:${pattern})$`)).filter((text) => /^\S+$/.test(text));
  return fc.sample(matching, { seed: no + turn, numRuns: 1 })[0].slice(0, width);
}

const defectsOf = (layout, lines) =>
  checkInput(layouts, layout, { lines, values: readBody(layout.nodes, lines) }, ANY_CODE).map(({ item }) => item?.path);

describe.each(Object.entries(RELEASED))("%s as release 0.1.0 took it", (procedure, nodes) => {
  const header = { procedure, user: "1ACAR", idNumber: "001", password: "DEMOPASS", system: "2" };
  const released = { ...layouts.procedure(procedure), nodes };
  const messages = [
    valuesOf(nodes, () => true),
    valuesOf(nodes, () => true, 1),
    valuesOf(nodes, ({ required, min }) => required || min > 0),
  ].map((values) => writeBody(nodes, values));

  function expectReadAsBefore(bytes, lines) {
    const [{ layout, body, defect }] = readFrames(layouts, bytes);
    expect(defect).toBeUndefined();
    expect(readBody(layout.nodes, body)).toMatchObject(readBody(nodes, lines));
    expect(defectsOf(released, lines)).toEqual(expect.arrayContaining(defectsOf(layout, body)));
  }
  const bytesOf = (lines) => assembleMessage(headerItems(layouts, "input"), header, bodyText(lines));

  test("bytes are read to the same keys, with no new defect", () => {
    for (const lines of messages) {
      expectReadAsBefore(bytesOf(lines), lines);
      const withoutBlankTail = lines.slice(0, lines.findLastIndex((line) => line.trim()) + 1);
      expectReadAsBefore(bytesOf(withoutBlankTail), lines);
    }
  });

  test("so are documents", () => {
    for (const lines of messages) {
      expectReadAsBefore(fromDocument(layouts, { header, items: readBody(nodes, lines) }), lines);
    }
  });
});
