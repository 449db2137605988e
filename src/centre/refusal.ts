import type { Layouts } from "../wire/layout/layouts.js";
import { FIRST_BODY_LINE, linesOf } from "../wire/layout/lines.js";
import type { MessageCheck, ProcedureLayout, Values } from "../wire/layout/model.js";
import { type Finding, NO_ITEM } from "../wire/results.js";
import { valueAt } from "../wire/values.js";

/** Thrown to leave a business module. It is no Error, since it is an answer and needs no stack. */
export class Refusal {
  readonly findings: readonly Finding[];

  constructor(findings: readonly Finding[]) {
    this.findings = findings;
  }
}

export function messageFinding(layouts: Layouts, layout: ProcedureLayout, check: MessageCheck, detail = ""): Finding {
  const { code, text } = layouts.commonCheck(check);
  return { code: layout.codes[check] ?? code, itemId: NO_ITEM, occurrence: 0, text: `${text} ${detail}`.trim() };
}

/** A rule's code, once for each item that it points at. */
export function ruleFindings(layout: ProcedureLayout, input: Values, name: string, index?: number): Finding[] {
  const rule = layout.rules.get(name);
  if (!rule) throw new Error(`${layout.code} declares no rule "${name}"`);
  const { code, text, items } = rule;
  if (items.length === 0) return [{ code, itemId: NO_ITEM, occurrence: 0, text }];

  const [lines, wanted] = [linesOf(layout.nodes), (index ?? 0) + 1];
  return items.map((item) => {
    const position = lines.findIndex((line) => line.item === item && (line.occurrences[0] ?? wanted) === wanted);
    const repeats = lines[position]?.occurrences.length !== 0;
    const occurrence = repeats && index !== undefined ? index + 1 : 0;
    if (repeats && !occurrence) return { code, itemId: item.id, occurrence, text, item };
    const value = String(valueAt(input, item, index) ?? "");
    return { code, itemId: item.id, occurrence, text, item, value, line: position + FIRST_BODY_LINE };
  });
}
