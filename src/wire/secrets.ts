import { memoize } from "../runtime/memoize.js";
import { byteWidth, isPrintableAscii } from "./characters.js";
import type { Frame } from "./frames/frame.js";
import { headerItems } from "./header.js";
import type { Layouts } from "./layout/layouts.js";
import { itemsOf, linesOf } from "./layout/lines.js";
import type { Item, LayoutNode } from "./layout/model.js";
import { spanOf } from "./record.js";

export const MASK = "*";

export const isMasked = (text: string): boolean => text !== "" && text === MASK.repeat(text.length);

/** Byte for byte, so that what follows stays where it was. */
export const maskText = (text: string): string => MASK.repeat(byteWidth(text));

/** Hides the password in an item's text, and its length too. */
export function maskItem({ secretFrom, width }: Item, text: string): string {
  if (secretFrom === undefined || !text.slice(secretFrom).trim()) return text;
  return text.slice(0, secretFrom).padEnd(width, MASK);
}

const hasSecrets = memoize((nodes: readonly LayoutNode[]) =>
  itemsOf(nodes).some(({ secretFrom }) => secretFrom !== undefined),
);

/** The message as it may be kept and shown: with every password hidden. */
export function maskFrame(layouts: Layouts, frame: Frame): Frame {
  const slots = frame.layout && hasSecrets(frame.layout.nodes) ? linesOf(frame.layout.nodes) : undefined;
  const body = slots
    ? frame.body.map((line, index) => (slots[index] ? maskItem(slots[index].item, line) : line))
    : frame.body;
  return { ...frame, header: frame.direction === "input" ? maskHeader(layouts, frame) : frame.header, body };
}

function maskHeader(layouts: Layouts, { header }: Frame): string {
  const items = headerItems(layouts, "input");
  const { start, end } = spanOf(items, "password");
  if (!header.slice(spanOf(items, "reserved1").start, spanOf(items, "messageTag").start).trim()) return header;
  // A misshapen header may have shifted its password, so the whole neighbourhood goes.
  const isAligned = isPrintableAscii(header) && header.length === spanOf(items, "length").end && header[end] === " ";
  const [from, to] = isAligned ? [start, end] : [spanOf(items, "idNumber").start, spanOf(items, "messageTag").start];
  const hidden = header.slice(from, to);
  return header.slice(0, from) + (isAligned ? maskText(hidden) : hidden.replace(/\S+/g, maskText)) + header.slice(to);
}
