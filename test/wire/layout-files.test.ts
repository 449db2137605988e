import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PROCEDURES } from "../../src/procedures/index.js";
import { ROLES } from "../../src/registry/schema.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { itemsOf } from "../../src/wire/layout/lines.js";
import { REGISTRY_TABLES } from "../../src/wire/layout/model.js";
import { writeOutput } from "../../src/wire/output-message.js";
import { scratchFolder } from "../support/cli.js";
import { readOutput } from "../support/reply.js";
import { layouts } from "../support/test-centre.js";

function overlay(folder, code, text) {
  const root = scratchFolder();
  mkdirSync(join(root, folder));
  writeFileSync(
    join(root, folder, `${code}.yaml`),
    `code: ${code}\nname: 試験\ntitle: Trial\nsource: project\n${text}`,
  );
  return new Layouts(root);
}

const HEAD = "area: system\nfidelity: supporting\nsummary: A trial.\nsenders: [any]\n";
const nested = (depth) => (depth ? `{ group: g, repeat: 2, items: [${nested(depth - 1)}] }` : "vessel");

test.each([
  ["items: [{ key: a, name: A, id: AAAA, attr: an, width: wide }]", /ZZZ\.yaml:9: items\.0\.width: "wide" is wrong/],
  ["items: [{ key: a, name: A, id: AAAA, attr: an, widht: 1 }]", /ZZZ\.yaml:9: items\.0\.widht: no such setting/],
  ["items: [{ key: a, name: A, id: AAAA, attr: an }]", /ZZZ\.yaml: a: an item needs `name`, `attr` and `width`/],
  ["items: [{ key: a, name: A, attr: an, width: 1 }]", /ZZZ\.yaml: a: an input item needs an `id`/],
  ["items: [vesel]", /ZZZ\.yaml: vesel: no file in common\/ defines it/],
  ["items: [vessel, vessel]", /ZZZ\.yaml: vessel: two items have this key/],
  ["items: [{ use: vessel, no: 3 }]", /ZZZ\.yaml: vessel: it is numbered 3 but stands at 2/],
  ["items: [{ use: vessel, when: { kind: filled } }]", /ZZZ\.yaml: vessel: its condition names "kind"/],
  [`items: [${nested(3)}]`, /ZZZ\.yaml: g\.g\.g: repetition may be only two levels deep/],
  ["items: [vessel]\nrules: { a: { code: E9001, item: port, text: T } }", /ZZZ\.yaml: rule a: there is no item "port"/],
  [
    "items: [vessel]\nrules: { a: { code: E0001, text: T } }",
    /ZZZ\.yaml: rule a: E0001 and its source "project" disagree/,
  ],
  ["items: [vessel]\nrules: { a: { code: S9001, text: T } }", /ZZZ\.yaml: rule a: S9001 already stands for "missing"/],
  ["items: [vessel]\noutputs: { a: { layout: SZZ999 } }", /ZZZ\.yaml: output a: outputs\/ has no layout "SZZ999"/],
  ["items: [vessel", /ZZZ\.yaml:9: not valid YAML/],
])("a defective layout is reported with file and item: %s", (text, error) => {
  expect(() => overlay("procedures", "ZZZ", HEAD + text).procedure("ZZZ")).toThrow(error);
});

test("every procedure has a layout and a module", () => {
  expect(PROCEDURES.map(({ code }) => code).sort()).toEqual(layouts.names("procedures"));
});

test("every output is sent by some procedure, and ours are named as ours", () => {
  const sent = layouts.allProcedures().flatMap(({ outputs }) => [...outputs.values()].map(({ layout }) => layout));
  expect([...new Set(sent.map(({ code }) => code))].sort()).toEqual(layouts.names("outputs"));
  expect(sent.filter(({ code, source }) => /^[SAC]ZZ\d{3}$/.test(code) !== (source === "project"))).toEqual([]);
});

test.each(layouts.allProcedures())("$code names only roles and tables that exist, and no item ID twice", (layout) => {
  const items = itemsOf(layout.nodes);
  const tables = [...layouts.names("codes"), ...REGISTRY_TABLES];
  expect(layout.senders.filter((role) => ![...ROLES, "any", "centre"].includes(role))).toEqual([]);
  expect(items.filter(({ table }) => table && !tables.includes(table))).toEqual([]);
  expect(items.map(({ id }) => id).filter((id, index, ids) => ids.indexOf(id) < index)).toEqual([]);
});

test("an output above 700,000 bytes is cut between occurrences, and each part stands alone", () => {
  const items = "items: [vessel, { group: rows, repeat: 9999, items: [billNumber, goods] }]";
  const trial = overlay("outputs", "SZZ999", `class: P\n${items}`);
  const rows = Array.from({ length: 4000 }, (_, index) => ({ billNumber: `B${index}`, goods: "" }));
  const addressing = { procedure: "ZZZ", receivedAt: "202604011000" };
  const parts = writeOutput(trial, trial.output("SZZ999"), addressing, { vessel: "DEMO1", rows });

  const outputs = parts.map((bytes) => readOutput(trial, bytes));
  expect(outputs.map(({ header }) => header.division + (header.last ?? " "))).toEqual(["001 ", "002 ", "003E"]);
  expect(parts[0].length).toBeGreaterThan(700_000 - 389);
  expect(parts[0].length).toBeLessThanOrEqual(700_000);
  expect(outputs.map((output) => output.items.vessel)).toEqual(["DEMO1", "DEMO1", "DEMO1"]);
  expect(outputs.flatMap((output) => output.items.rows)).toEqual(rows);
});
