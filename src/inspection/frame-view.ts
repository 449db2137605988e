import { withoutPasswords } from "../centre/credentials.js";
import type { Registry } from "../registry/registry.js";
import { trimPadding } from "../wire/characters.js";
import type { Frame } from "../wire/frames/frame.js";
import { headerItems } from "../wire/header.js";
import { readItem } from "../wire/item.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { FIRST_BODY_LINE, HEADER_LINE, type Line, linesOf } from "../wire/layout/lines.js";
import type { Item } from "../wire/layout/model.js";
import { readRecord } from "../wire/record.js";
import type { Finding } from "../wire/results.js";
import { type Explanation, explainOutput } from "./explanation.js";
import { validateInput, validateOutput } from "./validation.js";

export interface LineView {
  /** The line of the file. */
  readonly line: number;
  /** Its place in the layout. A surplus line has none, nor has any line of an unknown layout. */
  readonly slot: Line | undefined;
  /** Undefined for a required item that the message ends before. */
  readonly value: string | undefined;
  readonly findings: readonly Finding[];
  readonly results: readonly Explanation[];
}

/** A message item by item, with its defects in their places and its passwords masked. */
export interface FrameView {
  readonly frame: Frame;
  readonly fields: readonly { readonly item: Item; readonly value: string }[];
  readonly headerFindings: readonly Finding[];
  readonly lines: readonly LineView[];
}

export function viewFrame(layouts: Layouts, registry: Registry, original: Frame): FrameView {
  const findings = new Map<number, Finding[]>();
  const isInput = original.direction === "input";
  for (const finding of isInput ? validateInput(layouts, registry, original) : validateOutput(layouts, original)) {
    // Each line shows its own value, and this one may be a password.
    const { value: _value, line = HEADER_LINE, ...rest } = finding;
    findings.set(line, [...(findings.get(line) ?? []), { ...rest, line }]);
  }
  const frame = withoutPasswords(layouts, registry, original, findings.size > 0);
  const results = new Map(explainOutput(layouts, frame).map(({ line, explanations }) => [line, explanations]));

  const slots = linesOf(frame.layout?.nodes ?? []);
  const present = frame.body.map((_, index) => index + FIRST_BODY_LINE);
  const absent = [...findings.keys()].filter((line) => line >= present.length + FIRST_BODY_LINE);
  const lines = [...present, ...absent].map((line): LineView => {
    const [slot, text] = [slots[line - FIRST_BODY_LINE], frame.body[line - FIRST_BODY_LINE]];
    return {
      line: frame.line + line - HEADER_LINE,
      slot,
      value: text && (slot ? readItem(slot.item, text) : trimPadding(text)),
      findings: findings.get(line) ?? [],
      results: results.get(line) ?? [],
    };
  });

  const items = headerItems(layouts, frame.direction);
  const header = readRecord(items, frame.header);
  const fields = items.map((item) => ({ item, value: header[item.key] ?? "" }));
  return { frame, fields, headerFindings: findings.get(HEADER_LINE) ?? [], lines };
}
