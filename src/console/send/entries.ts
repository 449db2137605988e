import { constraintsOf } from "../../inspection/layout-description.js";
import { sendText } from "../../language/catalogue/console/send.js";
import { groupText } from "../../language/catalogue/console/subjects.js";
import { joined, type Text, textFor, verbatim } from "../../language/text.js";
import type { Registry } from "../../registry/registry.js";
import { itemsOf, labelOf, lineCount, linesOf } from "../../wire/layout/lines.js";
import { EXTRA, type Item, type LayoutNode, type Repeat } from "../../wire/layout/model.js";
import { MASK } from "../../wire/secrets.js";
import { type Html, html } from "../markup.js";
import { japanese, prose } from "../pieces.js";
import type { Draft } from "./draft.js";

/** What a form starts with, by the names of its controls. */
export interface Filling {
  readonly fields: Draft["fields"];
  readonly refusals?: ReadonlyMap<string, Text>;
}

const UNFILLED: Filling = { fields: {} };
/** The widest item, in bytes, for a box of each size. Wider ones take a whole line. */
const SIZES = { small: 20, medium: 70 };

/** The controls for some nodes. `client/send-rows.ts` gives them their names, which change as rows come and go. */
export function entries(nodes: readonly LayoutNode[], filling: Filling, occurrences: readonly number[] = []): Html {
  return html`<div class="entries">${parts(nodes, filling, occurrences)}</div>`;
}

function parts(nodes: readonly LayoutNode[], filling: Filling, occurrences: readonly number[]): Html[] {
  return nodes.flatMap((node): Html | Html[] => {
    if (node.kind === "item") return entry(node, filling, labelOf({ item: node, occurrences }));
    if (node.kind === "repeat") return repetition(node, filling, occurrences);
    // An overlay's extra items stand among the others, and what it lacks has no box.
    if (node.key === EXTRA || lineCount(node) === 0) return parts(node.nodes, filling, occurrences);
    return html`<fieldset class="group"><legend>${titleOf(node)}</legend>${entries(node.nodes, filling, occurrences)}</fieldset>`;
  });
}

export function entry(item: Item, { fields, refusals }: Filling, name: string): Html {
  const size = Object.entries(SIZES).find(([, widest]) => item.width <= widest)?.[0] ?? "large";
  const refusal = refusals?.get(name);
  const isRequired = item.required && item.when.length === 0;
  return html`<div class="form-entry ${size}" data-path="${name.replace(/(\[\d+\])+$/, "")}" data-width="${item.width}">
    <label>
      <span class="entry-name">${japanese(item.name)}${requiredMark(item)} <code>${item.id}</code></span>
      <input value="${fields[name] ?? ""}" lang="ja" spellcheck="false" aria-required="${String(isRequired)}"
        ${(item.values || item.table) && html`list="${listId(item)}"`}>
    </label>
    <div class="entry-notes">
      <p class="measure"><span class="meaning"></span> <span class="gauge">${item.attr} <span class="bytes">0</span>/${item.width}</span></p>
      <p class="remark"></p>
      ${refusal && html`<p class="refusal">${prose(refusal)}</p>`}
      <p class="hint visually-hidden">${joined([item.path, ...hintsOf(item)], " · ")}</p>
    </div>
  </div>`;
}

function requiredMark({ required, when }: Item): Html | undefined {
  if (!required) return undefined;
  return html`<span class="mark" aria-hidden="true">${when.length > 0 ? "(*)" : "*"}</span>`;
}

function hintsOf(item: Item): Text[] {
  if (item.secretFrom === undefined) return constraintsOf(item);
  return [...constraintsOf(item), sendText.passwordHint(MASK.repeat(item.width - item.secretFrom))];
}

function repetition(node: Repeat, filling: Filling, outer: readonly number[]): Html {
  const least = node.when.length > 0 ? 0 : node.min;
  const count = Math.max(1, node.min, rowsInUse(node, filling, outer));
  const rows = Array.from({ length: count }, (_, index) => row(node, filling, [...outer, index + 1]));
  // The name of a row's first control, with `[]` for the row's own place.
  const first = linesOf([node.of])
    .slice(0, 1)
    .map((line) => labelOf(line).replace(/(?=\[)|$/, "[]"));
  return html`<fieldset class="repeat ${node.of.kind === "item" ? "of-items" : "of-groups"}" data-title="${titleOf(node)}"
    data-template="${templateId(node)}" data-min="${least}" data-max="${node.count}" data-first="${first}">
    <legend><span lang="ja">${titleOf(node)}</span> <span class="row-count muted"></span></legend>
    <ol>${rows}</ol>
    <div class="actions"><button type="button" data-add aria-label="${sendText.addRowTo(titleOf(node))}">${sendText.addRow}</button><p class="remark"></p></div>
  </fieldset>`;
}

function rowsInUse(node: Repeat, { fields, refusals }: Filling, outer: readonly number[]): number {
  const last = linesOf([node]).findLast(({ item, occurrences }) => {
    const name = labelOf({ item, occurrences: [...outer, ...occurrences] });
    return fields[name] || refusals?.has(name);
  });
  return last?.occurrences[0] ?? 0;
}

function row({ of }: Repeat, filling: Filling, occurrences: readonly number[]): Html {
  return html`<li class="repeat-row">
    <div role="group">${entries(of.kind === "group" ? of.nodes : [of], filling, occurrences)}</div>
    <button type="button" data-remove>×</button>
  </li>`;
}

/** A blank row of each repetition, for the page's script to copy. */
export function rowTemplates(nodes: readonly LayoutNode[]): Html[] {
  return nodes.flatMap((node) => {
    if (node.kind !== "repeat") return node.kind === "group" ? rowTemplates(node.nodes) : [];
    return [
      html`<template data-row="${templateId(node)}">${row(node, UNFILLED, [])}</template>`,
      ...rowTemplates([node.of]),
    ];
  });
}

/** The allowed values and the code tables of some items, each once. */
export function suggestionLists(registry: Registry, items: readonly Item[]): Html[] {
  const lists = new Map(items.filter(({ values, table }) => values || table).map((item) => [listId(item), item]));
  return [...lists].map(([id, { values, table = "" }]) => {
    const codes = values ? Object.entries(values) : registry.listed(table);
    return html`<datalist id="${id}" ${!values && html`translate="no"`}>${codes.map(([code, name]) => html`<option value="${code}">${name}</option>`)}</datalist>`;
  });
}

function listId({ values, table, no, path }: Item): string {
  return values ? `values:${no}:${path}` : `table:${table}`;
}

/** Two repetitions may start with the same item, but then one lies inside the other and has fewer lines. */
function templateId(node: Repeat): string {
  return `${itemsOf([node])[0]?.no}:${lineCount(node)}:${node.of.kind}`;
}

/** Only items have Japanese names, so a group that the catalogue lacks goes by its key, or by its first item. */
function titleOf(node: LayoutNode): Text {
  if (node.kind === "item") return verbatim(node.name);
  if (node.kind === "repeat") return titleOf(node.of.kind === "item" ? node.of : { ...node.of, key: node.key });
  return textFor(groupText, node.key) ?? sendText.group(inWords(node.key), itemsOf(node.nodes)[0]?.name ?? "");
}

/** `notifyParties` as "Notify parties". */
function inWords(key: string): string {
  return key.charAt(0).toUpperCase() + key.slice(1).replace(/[A-Z]/g, " $&").toLowerCase();
}
