import { UNREADABLE } from "../encoding/encodings.js";
import type { OutputHeader } from "../generated/layouts.js";
import { memoize } from "../runtime/memoize.js";
import { writeBody } from "./body.js";
import { byteCutter, LINE_END, trimPadding } from "./characters.js";
import { isCsv, toCsv } from "./csv.js";
import { assembleMessage, bodyText, headerItems, MAX_MESSAGE_BYTES, wireLength } from "./header.js";
import { memberOf, writeItem } from "./item.js";
import type { Layouts } from "./layout/layouts.js";
import { lineCount, linesOf } from "./layout/lines.js";
import type { Item, LayoutNode, OutputLayout } from "./layout/model.js";
import { recordWidth, spanOf, zeroPadded } from "./record.js";
import { valueAt } from "./values.js";

/** The header fields that do not follow from the layout and the values. */
export type Addressing = Pick<
  OutputHeader,
  "procedure" | "receivedAt" | "user" | "mailAddress" | "messageTag" | "inputId" | "indexTag" | "destination" | "system"
>;

/** The items that identify a message's business, each at its full width. */
export function businessKey(items: readonly Item[], values: object): string {
  return items.map((item) => writeItem(item, valueAt(values, item))).join("");
}

/** An output as wire messages: one, or several when it would pass the size limit. */
export function writeOutput(
  layouts: Layouts,
  layout: OutputLayout,
  addressing: Addressing,
  values: object,
  key = businessKey(layout.subject, values),
): Buffer[] {
  const items = headerItems(layouts, "output");
  const isNotice = layout.class === "R";
  const firstResult = String(memberOf(values, "resultCode")).slice(0, recordWidth(layouts.record("resultSlot")));
  const { start, end } = spanOf(items, "subject");
  const label = isNotice ? `${firstResult} ${key}` : key;
  // The subject only labels the message: a key that is too long for it is whole in the body.
  const subject = trimPadding(byteCutter(label)(0, end - start).replace(UNREADABLE, ""));

  const parts = split(layout, writeLines(layout, values), MAX_MESSAGE_BYTES - recordWidth(items) - LINE_END.length);
  return parts.map((body, index) => {
    const header = {
      outputCode: layout.outputCode,
      subject,
      division: zeroPadded(items, "division", isNotice ? 0 : index + 1),
      last: index === parts.length - 1,
      class: layout.class,
      ...addressing,
    };
    return assembleMessage(items, header, bodyText(isCsv(layout) ? toCsv(layout, body) : body));
  });
}

/** A management document's CSV in one piece, however many messages it would take. */
export function writeWholeCsv(layout: OutputLayout, values: object): string {
  return bodyText(toCsv(layout, writeLines(layout, values)));
}

function writeLines(layout: OutputLayout, values: object): string[] {
  return writeBody(nodesToWrite(layout), values, { blankExtras: true });
}

/** What is printed or filed may have any number of rows: the count of its closing repetition is that of one part. */
function nodesToWrite({ nodes, class: messageClass }: OutputLayout): readonly LayoutNode[] {
  return messageClass === "P" || messageClass === "F" ? endless(nodes) : nodes;
}

const endless = memoize((nodes: readonly LayoutNode[]) => {
  const closing = nodes.at(-1);
  return closing?.kind === "repeat" ? nodes.with(-1, { ...closing, count: Number.POSITIVE_INFINITY }) : nodes;
});

/** The bytes of a body in which every repetition runs to its full count. */
const fullLength = memoize((nodes: readonly LayoutNode[]) =>
  linesOf(nodes).reduce((sum, { item }) => sum + item.width + LINE_END.length, 0),
);

/** Cuts between occurrences of the closing repetition. Each part repeats the items before it, so it decodes alone. */
function split({ nodes }: OutputLayout, lines: string[], room: number): string[][] {
  const closing = nodes.at(-1);
  if (closing?.kind !== "repeat") return [lines];
  const fullCount = linesOf(nodes).length;
  if (lines.length <= fullCount && (fullLength(nodes) <= room || wireLength(lines) <= room)) return [lines];
  const fixedCount = fullCount - lineCount(closing);
  const [fixed, repeated, perOccurrence] = [lines.slice(0, fixedCount), lines.slice(fixedCount), lineCount(closing.of)];
  const fitting = Math.floor((room - wireLength(fixed)) / wireLength(repeated.slice(0, perOccurrence)));
  const step = Math.min(Math.max(fitting, 1), closing.count) * perOccurrence;
  return Array.from({ length: Math.ceil(repeated.length / step) }, (_, part) => [
    ...fixed,
    ...repeated.slice(part * step, (part + 1) * step),
  ]);
}
