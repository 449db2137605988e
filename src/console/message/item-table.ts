import * as z from "zod";
import { meaningsOf } from "../../inspection/explanation.js";
import type { FrameView, LineView } from "../../inspection/frame-view.js";
import { itemText } from "../../language/catalogue/console/message.js";
import { about, type Prose, sentences, type Text } from "../../language/text.js";
import { byteCutter } from "../../wire/characters.js";
import { FIRST_BODY_LINE, labelOf } from "../../wire/layout/lines.js";
import type { Item } from "../../wire/layout/model.js";
import { recordWidth, spanOf } from "../../wire/record.js";
import { type Html, html } from "../markup.js";
import { badge, japanese, prose } from "../pieces.js";
import type { Problem } from "./diagnosis.js";
import { rawHex, rawText, visible } from "./raw.js";

/** How the address asks for a message to be shown. */
export const display = z.object({ hex: z.stringbool().default(false), blanks: z.stringbool().default(false) });
export type Display = z.infer<typeof display>;

interface Row {
  readonly anchor: string;
  readonly place: string;
  readonly item: Item | undefined;
  readonly label: Prose;
  /** Undefined where the message has ended. */
  readonly raw: string | undefined;
  readonly value: string;
  /** The result codes that point here. */
  readonly codes: readonly string[];
  readonly notes: readonly Text[];
}

export const lineAnchor = (line: number): string => `line-${line}`;
export const fieldAnchor = (key: string): string => `header-${key}`;

/** A message's bytes beside its items, a row for each. */
export function itemTables(view: FrameView, problems: readonly Problem[], shown: Display): Html {
  const body = bodyRows(view, problems);
  const hasBody = body.some((row) => isShown(row, shown));
  return html`${itemsHeading(shown, [...headerRows(view, problems), ...body].filter(isBlank).length)}
    <div class="card flush">${headerTable(view, problems, shown, !hasBody)}${hasBody && itemTable(itemText.line, body, shown)}</div>`;
}

export function itemsHeading(shown: Display, blanks: number): Html {
  const toggle = (name: keyof Display, label: Text): Html => {
    const chosen = Object.entries({ ...shown, [name]: !shown[name] }).filter(([, isOn]) => isOn);
    return html`<a href="?${chosen.map(([key]) => `${key}=1`).join("&")}#items">${label}</a>`;
  };
  return html`<div class="heading section" id="items">
      <h2>${itemText.heading}</h2>
      <div class="actions toggles">
        ${blanks > 0 && toggle("blanks", (shown.blanks ? itemText.hideBlanks : itemText.showBlanks)(blanks))}
        ${toggle("hex", shown.hex ? itemText.asText : itemText.asHex)}
      </div>
    </div>`;
}

/** It is folded away, unless it is defective or all that there is to see. */
export function headerTable(view: FrameView, problems: readonly Problem[], shown: Display, isAlone: boolean): Html {
  const rows = headerRows(view, problems);
  const isOpen = isAlone || rows.some(isMarked) || view.headerFindings.length > 0;
  return html`<details class="header" ${isOpen && "open"}>
    <summary>${itemText.header} <span class="muted">${itemText.firstLine}</span></summary>${itemTable(itemText.byte, rows, shown)}
  </details>`;
}

function itemTable(place: Text, rows: readonly Row[], shown: Display): Html {
  return html`<table class="items">
    <thead><tr>
      <th scope="col">${place}</th><th scope="col">${itemText.raw}${shown.hex && " (EUC-JP)"}</th>
      <th scope="col">${itemText.item}</th><th scope="col">${itemText.value}</th>
    </tr></thead>
    <tbody>${rows.filter((row) => isShown(row, shown)).map((row) => rowOf(row, shown))}</tbody>
  </table>`;
}

const isShown = (row: Row, { blanks }: Display): boolean => blanks || !isBlank(row);
const isMarked = ({ codes }: Row): boolean => codes.length > 0;
const isBlank = (row: Row): boolean => !row.value && !isMarked(row);

function headerRows({ frame, fields }: FrameView, problems: readonly Problem[]): Row[] {
  const [cut, items] = [byteCutter(frame.header), fields.map(({ item }) => item)];
  const rows = fields.map(({ item, value }): Row => {
    const { start, end } = spanOf(items, item.key);
    const codes = problems.filter(({ fields }) => fields.includes(item.key)).map(({ code }) => code);
    const [anchor, raw] = [fieldAnchor(item.key), cut(start, end) || undefined];
    return { anchor, place: `${start + 1}`, item, label: item.key, raw, value, codes, notes: [] };
  });
  const width = recordWidth(items);
  const raw = cut(width);
  const surplus = {
    anchor: fieldAnchor("surplus"),
    place: `${width + 1}`,
    item: undefined,
    label: itemText.beyondHeader,
  };
  return raw ? [...rows, { ...surplus, raw, value: raw, codes: [], notes: [] }] : rows;
}

function bodyRows({ frame, lines }: FrameView, problems: readonly Problem[]): Row[] {
  const shown = new Map<number, LineView>(lines.slice(0, frame.body.length).map((line) => [line.line, line]));
  const codes = new Map<number, string[]>();
  for (const problem of problems) {
    for (const line of problem.lines) {
      shown.set(line.line, line);
      codes.set(line.line, [...(codes.get(line.line) ?? []), problem.code]);
    }
  }
  const inOrder = [...shown.values()].sort((one, other) => one.line - other.line);
  return inOrder.map(({ line, slot, value = "", results }) => ({
    anchor: lineAnchor(line),
    place: `${line}`,
    item: slot?.item,
    label: slot ? labelOf(slot) : frame.layout ? itemText.noItem : "",
    raw: frame.body[line - FIRST_BODY_LINE],
    value,
    codes: codes.get(line) ?? [],
    notes: results.map((result) => about(result.code, sentences(...meaningsOf(result)))),
  }));
}

function rowOf(row: Row, { hex }: Display): Html {
  const { anchor, place, item, label, raw, value, codes, notes } = row;
  const marked = (content: Html | string): Html | string => (isMarked(row) ? html`<mark>${content}</mark>` : content);
  const bytes = raw === undefined ? html`<i>${itemText.notSent}</i>` : hex ? rawHex(raw) : rawText(raw, item?.width);
  const meaning = item?.values && Object.hasOwn(item.values, value) && item.values[value];
  return html`<tr id="${anchor}" ${isMarked(row) && html`class="marked" tabindex="-1"`}>
    <th class="place" scope="row">${place}</th>
    <td class="raw"><code lang="ja">${marked(bytes)}</code></td>
    <td class="item">${item && japanese(item.name)} <small ${item && html`translate="no"`}>${label}${item && ` · ${item.id} ${item.attr}${item.width}`}</small></td>
    <td class="value"><span class="mono" lang="ja">${marked(visible(value) || html`<i>${itemText.blank}</i>`)}</span>
      ${meaning && html`<small>${meaning}</small>`} ${codes.map((code) => badge("plain", code))}
      ${notes.map((note) => html`<small class="note">${prose(note)}</small>`)}</td>
  </tr>`;
}
