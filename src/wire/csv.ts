import { memberOf, writeItem } from "./body.js";
import { LINE_END } from "./characters.js";
import type { Item } from "./layout/model.js";

const FORMULA = /^\s*[=+\-@]/;
const NEEDS_QUOTES = /[",\r\n]/;

/** A title row of the items' names, then a row for each record. */
export function writeCsvTable(items: readonly Item[], records: readonly object[]): string {
  const rows = records.map((record) => items.map((item) => writeItem(item, memberOf(record, item.key)).trim()));
  return [items.map(({ name }) => name), ...rows].map((row) => row.map(writeCell).join(",") + LINE_END).join("");
}

/** An apostrophe keeps a spreadsheet from running the cell as a formula. */
function writeCell(value: string): string {
  const text = FORMULA.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
