import writeXlsxFile from "write-excel-file/node";
import { importTables } from "../../src/importer/import-tables.js";
import { Layouts } from "../../src/wire/layout/layouts.js";

export const layouts = new Layouts();
export const HEADINGS = "項番,欄,項目名,ID,属性,桁,繰1,繰2,条件";

export async function read(content, { name = "QQQ.csv", ...choice } = {}) {
  const bytes = Buffer.isBuffer(content) ? content : Buffer.from(content.join("\n"));
  const { tables, notes } = await importTables(layouts, { name, bytes }, choice);
  return { tables, notes: notes.map(({ en }) => en) };
}

export async function itemsIn(content, options) {
  return (await read(content, options)).tables[0].items;
}

/** The lines of the refusal. */
export function defectsIn(content, options) {
  return read(content, options).then(
    () => [],
    (error) => error.message.split("\n"),
  );
}

/** Sheets by name, each a list of comma-separated lines. `50^3` is 50, merged down three rows. */
export function workbook(sheets) {
  const cell = (text) => {
    const [value, rows] = text.split("^");
    return value ? { value: /^\d+$/.test(value) ? Number(value) : value, rowSpan: rows && Number(rows) } : null;
  };
  const rows = (lines) => lines.map((line) => line.split(",").map(cell));
  return writeXlsxFile(Object.entries(sheets).map(([sheet, lines]) => ({ sheet, data: rows(lines) }))).toBuffer();
}

/** A layout as NACCS would print it. */
export function tableOf(layout) {
  const rowsOf = (node) => {
    if (node.kind === "item") return [{ item: node, marks: [] }];
    if (node.kind === "group") return node.nodes.flatMap(rowsOf);
    return rowsOf(node.of).map(({ item, marks }, index) => ({ item, marks: [index ? "*" : node.count, ...marks] }));
  };
  const direction = "senders" in layout ? "入力" : "出力";
  return [
    `${direction}項目表,${layout.name}（${layout.code}）`,
    HEADINGS,
    `1,,${direction}共通項目,,an,398,,,M`,
    ...layout.nodes.flatMap(rowsOf).map(({ item, marks: [outer, inner] }) => {
      const width = item.decimals ? `${item.width}(${item.decimals})` : item.width;
      const condition = item.required && item.when.length === 0 ? "M" : "C";
      return [item.no, "", `"${item.name}"`, item.id, item.attr, width, outer, inner, condition].join();
    }),
  ];
}

export const everyLayout = (from) =>
  [
    ...from.allProcedures().flatMap((procedure) => [procedure, procedure.notice ?? []].flat()),
    ...from.names("outputs").map((code) => from.output(code)),
  ].filter(({ nodes }) => nodes.length > 0);
