import { type Prose, sentences } from "../language/text.js";
import { pointerTo } from "../wire/layout/item-ids.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { FIRST_BODY_LINE, linesOf } from "../wire/layout/lines.js";
import type { MessageCheck, ProcedureLayout, System, Values } from "../wire/layout/model.js";
import { type Finding, NO_ITEM } from "../wire/results.js";
import { valueAt } from "../wire/values.js";

/** Thrown to leave a business module. It is no Error, since it is an answer and needs no stack. */
export class Refusal {
  readonly findings: readonly Finding[];
  /** The system that the module has named for its answer. */
  readonly system: System | undefined;

  constructor(findings: readonly Finding[], system?: System) {
    this.findings = findings;
    this.system = system;
  }
}

export function messageFinding(
  layouts: Layouts,
  layout: ProcedureLayout,
  check: MessageCheck,
  detail?: Prose,
): Finding {
  const { code, text } = layouts.commonCheck(check);
  return { code: layout.codes[check] ?? code, itemId: NO_ITEM, occurrence: 0, text: sentences(text, detail) };
}

/** A rule's code, once for each item that it points at. */
export function ruleFindings(
  layout: ProcedureLayout,
  input: Values,
  name: string,
  index?: number,
  inner = 0,
): Finding[] {
  const rule = layout.rules.get(name);
  if (!rule) throw new Error(`${layout.code} declares no rule "${name}"`);
  const { code, text, items } = rule;
  if (items.length === 0) return [{ code, itemId: NO_ITEM, occurrence: 0, text }];

  const lines = linesOf(layout.nodes);
  const wanted = [(index ?? 0) + 1, inner + 1];
  return items.map((item) => {
    const position = lines.findIndex(
      (line) => line.item === item && line.occurrences.every((occurrence, depth) => occurrence === wanted[depth]),
    );
    const occurrences = lines[position]?.occurrences;
    if (!occurrences || (occurrences.length > 0 && index === undefined)) {
      return { code, ...pointerTo(item, index === undefined ? [] : [index + 1]), text, item };
    }
    const value = String(valueAt(input, item, ...occurrences.map((occurrence) => occurrence - 1)) ?? "");
    return { code, ...pointerTo(item, occurrences), text, item, value, line: position + FIRST_BODY_LINE };
  });
}
