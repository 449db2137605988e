import { encodingText } from "../language/catalogue/wire/encoding.js";
import { didYouMean } from "../language/did-you-mean.js";
import { sentences } from "../language/text.js";
import { memoize } from "../runtime/memoize.js";
import { readBody, writeBody } from "./body.js";
import { trimPadding } from "./characters.js";
import { isCsv, toCsv } from "./csv.js";
import type { Frame } from "./frames/frame.js";
import {
  assembleMessage,
  bodyText,
  headerItems,
  MAX_MESSAGE_BYTES,
  messageLength,
  SYSTEM_IDENTIFIERS,
} from "./header.js";
import { below, EncodingError, memberOf } from "./item.js";
import { earlierLayouts, releaseOf } from "./layout/earlier-tables.js";
import type { Layouts } from "./layout/layouts.js";
import { itemsOf, lineCount, linesOf } from "./layout/lines.js";
import type { Group, LayoutNode, ProcedureLayout, Values } from "./layout/model.js";
import { type Fields, readRecord } from "./record.js";
import { carriesResult } from "./results.js";
import { type Attempt, bestFitting } from "./table-fit.js";

type Path = EncodingError["path"];

/** A message as data: what `decode --json` prints and `encode` takes. */
export interface MessageDocument<Items = Values> {
  /** The fields that are not blank. An output is told from an input by its `outputCode`. */
  readonly header: Fields;
  readonly items: Items;
  /** The number of lines in the body, given only when a blank tail was dropped or blank occurrences were sent. */
  readonly lineCount?: number | undefined;
  /** The release whose item table the message has, given only when that is not today's. */
  readonly table?: string | undefined;
}

export function toDocument(layouts: Layouts, frame: Frame): MessageDocument {
  const header: Fields = {};
  const fields = readRecord(headerItems(layouts, frame.direction), frame.header);
  for (const key in fields) {
    const value = fields[key];
    if (value && key !== "length") header[key] = value;
  }
  if (!frame.layout && frame.direction === "output") return { header, items: itemsByLine(header, frame.body) };
  const nodes = frame.layout?.nodes ?? [];
  const items = readBody(nodes, frame.body);
  const isUsual = frame.body.length === usualLineCount(nodes, items);
  const table = releaseOf(frame.layout);
  return { header, items, ...(!isUsual && { lineCount: frame.body.length }), ...(table && { table }) };
}

/** A stub's output may have no layout. */
function itemsByLine({ class: messageClass = "" }: Fields, body: readonly string[]): Values {
  const lines = body.map(trimPadding);
  return carriesResult(messageClass) ? { resultCode: lines[0] ?? "", lines: lines.slice(1) } : { lines };
}

function usualLineCount(nodes: readonly LayoutNode[], items: Values): number {
  const closing = nodes.at(-1);
  if (closing?.kind !== "repeat") return linesOf(nodes).length;
  const unused = closing.count - (items[closing.key] as unknown[]).length;
  return linesOf(nodes).length - unused * lineCount(closing.of);
}

export function layoutOfDocument(layouts: Layouts, { outputCode, procedure = "" }: Fields): Frame["layout"] {
  return outputCode ? layouts.output(outputCode) : layouts.procedure(procedure);
}

/** Builds wire bytes. Values that the centre would refuse are written, so that refusals can be tested. */
export function fromDocument(layouts: Layouts, document: MessageDocument<object>): Buffer {
  const { header } = document;
  const { outputCode, procedure = "" } = header;
  const layout = layoutOfDocument(layouts, header);
  if (!layout) {
    const problem = encodingText.noLayout(outputCode ?? procedure);
    throw new EncodingError(["header", outputCode ? "outputCode" : "procedure"], problem);
  }
  const fields = headerItems(layouts, outputCode ? "output" : "input");
  checkKeys(fields, header, ["header"]);

  const body = bodyBy(tableOfDocument(layouts, layout, document), document);
  const system = "system" in layout ? SYSTEM_IDENTIFIERS[layout.system] : "";
  const text = bodyText(body);
  if (messageLength(fields, text) > MAX_MESSAGE_BYTES) {
    throw new EncodingError(["items"], encodingText.tooLarge(MAX_MESSAGE_BYTES));
  }
  return below("header", () => assembleMessage(fields, { system, ...header }, text));
}

type Layout = NonNullable<Frame["layout"]>;

function bodyBy(layout: Layout, { items, lineCount: count }: MessageDocument<object>): string[] {
  checkKeys(layout.nodes, items, ["items"]);
  const lines = below("items", () => writeBody(layout.nodes, items));
  return isCsv(layout) ? toCsv(layout, lines) : resize(layout.nodes, lines, count);
}

/** The table that a document names, or else the one that its items fit best. */
function tableOfDocument(layouts: Layouts, today: Layout, document: MessageDocument<object>): Layout {
  const earlier = earlierLayouts(today);
  if (document.table) {
    const named = earlier.find(({ release }) => release === document.table);
    if (named) return named;
    throw new EncodingError(["table"], encodingText.noEarlierTable(today.code, document.table));
  }
  if (earlier.length === 0 || !("senders" in today)) return today;
  const attempt = (layout: ProcedureLayout): Attempt => {
    try {
      return { layout, body: bodyBy(layout, document) };
    } catch (error) {
      if (error instanceof EncodingError) return { layout, body: undefined };
      throw error;
    }
  };
  return bestFitting(layouts, attempt(today), earlier.map(attempt)).layout;
}

const nodesByKey = memoize(
  (nodes: readonly LayoutNode[]) => new Map(nodes.toReversed().map((node) => [node.key, node])),
);

/** A misspelt key would otherwise be dropped without a word. */
export function checkKeys(nodes: readonly LayoutNode[], values: unknown, path: Path): void {
  if (!values) return;
  if (typeof values !== "object" || Array.isArray(values)) {
    throw new EncodingError(path, encodingText.byKey(nodes[0]?.key ?? ""));
  }
  const known = nodesByKey(nodes);
  for (const key of Object.keys(values)) {
    const node = known.get(key);
    if (!node)
      throw new EncodingError([...path, key], sentences(encodingText.noSuchItem, didYouMean(key, namesIn(nodes))));
    if (node.kind === "item") continue;
    const value = memberOf(values, key);
    if (node.kind === "group") checkGroupKeys(node, nodes, value, [...path, key]);
    if (node.kind !== "repeat" || node.of.kind !== "group" || !Array.isArray(value)) continue;
    for (const [index, group] of value.entries()) checkKeys(node.of.nodes, group, [...path, key, index]);
  }
}

function namesIn(nodes: readonly LayoutNode[]): string[] {
  return [...nodes.map(({ key }) => key), ...itemsOf(nodes).flatMap(({ path, name, id }) => [path, name, id])];
}

function checkGroupKeys(
  { key, nodes, lacks, isFed }: Group,
  level: readonly LayoutNode[],
  value: unknown,
  path: Path,
): void {
  if (!lacks) {
    const parts = level.filter((part): part is Group => part.key === key);
    checkKeys(parts.length > 1 ? parts.flatMap((part) => part.nodes) : nodes, value, path);
  } else if (isFed) {
    checkKeys([lacks], { [key]: value }, path.slice(0, -1));
  } else if (!isEmpty(value)) {
    throw new EncodingError(path, encodingText.lacking);
  }
}

const isEmpty = (value: unknown): boolean =>
  typeof value === "object" && value ? Object.values(value).every(isEmpty) : !value && value !== 0;

function resize(nodes: readonly LayoutNode[], lines: string[], count: number | undefined): string[] {
  if (count === undefined) return lines;
  const slots = linesOf(nodes);
  if (count > slots.length || lines.slice(count).some((line) => line.trim())) {
    throw new EncodingError(["lineCount"], encodingText.lineCount(count));
  }
  return slots.slice(0, count).map(({ item }, index) => lines[index] ?? " ".repeat(item.width));
}
