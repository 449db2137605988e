import { join } from "node:path";
import { expect, test } from "vitest";
import { writeUserFile } from "../../src/files/text-file.js";
import { overlayPath, overlayText, parseOverlay } from "../../src/importer/overlay-text.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { itemsOf, lineCount } from "../../src/wire/layout/lines.js";
import { bindItems } from "../../src/wire/overlay/binding.js";
import { scratchFolder } from "../support/cli.js";
import { everyLayout, layouts, read, tableOf } from "./tables.js";

const shapeOf = ({ code, nodes }) => ({
  code,
  lines: nodes.reduce((sum, node) => sum + lineCount(node), 0),
  items: itemsOf(nodes).map(({ no, path, attr, width, decimals, required }) =>
    [no, path, attr, width, decimals, required].join(),
  ),
});

test("a table written from each layout binds every item to itself, and loads as the same layout", async () => {
  const folder = scratchFolder();
  const texts = new Map();
  for (const layout of everyLayout(layouts)) {
    const { tables, notes } = await read(tableOf(layout), { name: "table.csv" });
    const [table] = tables;
    const { bound, extra, missing } = bindItems(layout.nodes, table.items);
    const crossed = bound.filter(({ row, item }) => row.entry.no !== item.no).map(({ item }) => item.path);
    expect({ code: table.title.code, extra, missing, crossed }).toEqual({
      code: layout.code,
      extra: [],
      missing: [],
      crossed: [],
    });
    expect(notes.filter((note) => !note.includes("repeating apart"))).toEqual([]);

    const file = join(folder, overlayPath(table));
    texts.set(file, overlayText(table, parseOverlay(texts.get(file) ?? "", table)));
  }
  for (const [file, text] of texts) writeUserFile(file, text, { makeFolder: true });

  expect(everyLayout(new Layouts(folder)).map(shapeOf)).toEqual(everyLayout(layouts).map(shapeOf));
});
