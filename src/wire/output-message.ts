import type { OutputHeader } from "../generated/layouts.js";
import { UNREADABLE } from "../text/encodings.js";
import { memberOf, valueAt, writeBody, writeItem } from "./body.js";
import { byteCutter, LINE_END, trimPadding } from "./characters.js";
import { assembleMessage, headerItems, MAX_MESSAGE_BYTES, wireLength } from "./header.js";
import type { Layouts } from "./layout/layouts.js";
import { lineCount } from "./layout/lines.js";
import type { Item, OutputLayout } from "./layout/model.js";
import { recordWidth, spanOf, zeroPadded } from "./record.js";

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

  const parts = split(
    layout,
    writeBody(layout.nodes, values, { blankExtras: true }),
    MAX_MESSAGE_BYTES - recordWidth(items) - LINE_END.length,
  );
  return parts.map((body, index) => {
    const header = {
      ...addressing,
      outputCode: layout.outputCode,
      subject,
      division: zeroPadded(items, "division", isNotice ? 0 : index + 1),
      last: index === parts.length - 1,
      class: layout.class,
    };
    return assembleMessage(items, header, body);
  });
}

/** Cuts between occurrences of the closing repetition. Each part repeats the items before it, so it decodes alone. */
function split({ nodes }: OutputLayout, lines: string[], room: number): string[][] {
  const closing = nodes.at(-1);
  if (closing?.kind !== "repeat" || wireLength(lines) <= room) return [lines];
  const fixedCount = nodes.slice(0, -1).reduce((sum, node) => sum + lineCount(node), 0);
  const [fixed, repeated, perOccurrence] = [lines.slice(0, fixedCount), lines.slice(fixedCount), lineCount(closing.of)];
  const fitting = Math.floor((room - wireLength(fixed)) / wireLength(repeated.slice(0, perOccurrence)));
  const step = Math.max(fitting, 1) * perOccurrence;
  return Array.from({ length: Math.ceil(repeated.length / step) }, (_, part) => [
    ...fixed,
    ...repeated.slice(part * step, (part + 1) * step),
  ]);
}
