import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { nameInList } from "../../src/registry/code-list.js";
import { TestCentre } from "../support/test-centre.js";

const { registry } = new TestCentre().centre;

test.each([
  ["ports", ["CNNSA", "FRFOS", "JPTYO", "CNZZZ"], ["CNQQ0", "XXXXX", "FRFO", "FRFOS FOS", "A", "~"]],
  ["packageUnits", ["PP", "1A", "PS"], ["SX", "Q9"]],
  ["currencies", ["PLN", "XOF"], ["QQQ"]],
])("%s knows the real codes, and no others", (table, real, invented) => {
  expect([...real, ...invented].filter((code) => registry.has(table, code))).toEqual(real);
});

test("our own name for a port comes before that of the long list, which is not offered in forms", () => {
  expect(["JPKIX", "FRFOS"].map((code) => registry.entry("ports", code).name)).toEqual([
    "KANSAI AIRPORT",
    "FOS-SUR-MER",
  ]);
  expect(registry.entry("ports", "CNZZZ")).toBeUndefined();
  expect(registry.listed("ports").length).toBeLessThan(200);
});

test("the long list is sorted, has names that outputs can carry, and is searched to both ends", () => {
  const lines = readFileSync("layouts/code-lists/un-locode.txt", "latin1").trimEnd().split("\n");
  expect(lines).toHaveLength(115_883);
  expect(lines.filter((line, at) => !/^\w{5}( [ -#%-Z]{1,20})?$/.test(line) || line <= lines[at - 1])).toEqual([]);
  const sample = [...lines.filter((_, at) => at % 97 === 0), lines.at(-1)];
  expect(sample.filter((line) => nameInList("un-locode.txt", line.slice(0, 5)) !== line.slice(6))).toEqual([]);
});
