import { decodeEucJp } from "../../encoding/encodings.js";
import type { FrameView } from "../../inspection/frame-view.js";
import { itemText } from "../../language/catalogue/console/message.js";
import { LINE_END } from "../../wire/characters.js";
import { columnsOf } from "../../wire/csv.js";
import { FIRST_BODY_LINE, type Line, labelOf } from "../../wire/layout/lines.js";
import type { OutputLayout } from "../../wire/layout/model.js";
import { type Html, html } from "../markup.js";
import { japanese } from "../pieces.js";
import { type Display, headerTable, itemsHeading } from "./item-table.js";
import { rawHex, rawText, visible } from "./raw.js";

/** A management document: its cells in columns, then the lines as they travel. Its frame's lines are not those. */
export function csvTables(layout: OutputLayout, view: FrameView, bytes: Buffer, shown: Display): Html {
  const [common, repeated] = columnsOf(layout);
  const values = view.lines.map(({ value = "" }) => value);
  const tables = [tableOf(common, values.slice(0, common.length)), tableOf(repeated, values.slice(common.length))];
  const blanks = tables.flat().filter(isBlank).length;
  const lines = decodeEucJp(bytes).split(LINE_END).slice(1, -1);
  const rows = lines.map(
    (line, index) => html`<tr>
      <th class="place" scope="row">${index + FIRST_BODY_LINE}</th>
      <td class="raw"><code lang="ja">${shown.hex ? rawHex(line) : rawText(line)}</code></td>
    </tr>`,
  );
  return html`${itemsHeading(shown, blanks)}
    ${tables.map((columns) => grid(columns.filter((column) => shown.blanks || !isBlank(column))))}
    <div class="card flush">
      ${headerTable(view, [], shown, false)}
      <table class="items csv-lines">
        <thead><tr><th scope="col">${itemText.line}</th><th scope="col">${itemText.raw}${shown.hex && " (EUC-JP)"}</th></tr></thead>
        <tbody>${rows}</tbody>
      </table>
    </div>`;
}

interface Column {
  readonly slot: Line;
  readonly cells: readonly string[];
}

const isBlank = ({ cells }: Column): boolean => !cells.some(Boolean);

function tableOf(slots: readonly Line[], values: readonly string[]): Column[] {
  return slots.map((slot, column) => ({ slot, cells: values.filter((_, index) => index % slots.length === column) }));
}

function grid(columns: readonly Column[]): Html | "" {
  const [first] = columns;
  if (!first) return "";
  const titles = columns.map(
    ({ slot }) => html`<th scope="col">${japanese(slot.item.name)} <small translate="no">${labelOf(slot)}</small></th>`,
  );
  const rows = first.cells.map(
    (_, row) => html`<tr>${columns.map(({ cells }) => html`<td>${visible(cells[row] ?? "")}</td>`)}</tr>`,
  );
  return html`<div class="card flush"><table class="csv">
    <thead><tr>${titles}</tr></thead>
    <tbody class="mono" lang="ja">${rows}</tbody>
  </table></div>`;
}
