import { checkForm, systemFinding } from "../centre/admission.js";
import { checkText } from "../language/catalogue/wire/checks.js";
import { type Prose, sentences } from "../language/text.js";
import { readBody } from "../wire/body.js";
import { byteWidth, illegalCharacter, isPrintableAscii, quote } from "../wire/characters.js";
import { checkInput } from "../wire/checks.js";
import type { Frame } from "../wire/frames/frame.js";
import { readInputHeader, readOutputHeader } from "../wire/header.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { FIRST_BODY_LINE, HEADER_LINE, type Line, linesOf } from "../wire/layout/lines.js";
import { type Finding, NO_ITEM } from "../wire/results.js";
import type { CodeBook } from "../wire/value-checks.js";

/** The checks on an input that need no state. Unlike the centre, this goes on after a defect in the form. */
export function validateInput(layouts: Layouts, codes: CodeBook, frame: Frame, strict = false): Finding[] {
  const formDefect = checkForm(layouts, frame, strict);
  const onHeader = formDefect ? [{ ...formDefect, line: HEADER_LINE }] : [];
  if (frame.direction === "output") return onHeader;

  const { procedure } = readInputHeader(layouts, frame.header);
  const { layout } = frame;
  if (!layout || !("senders" in layout)) {
    const unknown = systemFinding(layouts, "procedureUnknown", checkText.headerNames(quote(procedure)));
    return [...onHeader, { ...unknown, line: HEADER_LINE }];
  }
  const message = { lines: frame.body, values: readBody(layout.nodes, frame.body) };
  return [...onHeader, ...checkInput(layouts, layout, message, codes)];
}

/** Where an output cannot be what the centre wrote. The codes are those that the same defect gets in an input. */
export function validateOutput(layouts: Layouts, { header, body, layout, defect, isExact }: Frame): Finding[] {
  if (layout && isExact) return [];
  const onHeader = (rule: string, detail: Prose): Finding => ({
    ...systemFinding(layouts, rule, detail),
    line: HEADER_LINE,
  });
  const findings = defect ? [onHeader(defect.rule, defect.detail)] : [];
  if (!layout) {
    const unknown = checkText.noOutputLayout(quote(readOutputHeader(layouts, header).outputCode));
    return [...findings, { ...onHeader("headerMalformed", ""), text: unknown }];
  }
  const slots = linesOf(layout.nodes);
  for (let index = 0; index < body.length && index <= slots.length; index++) {
    const problem = outputProblem(slots[index], body[index] ?? "");
    if (!problem) continue;
    const [check, detail] = problem;
    const { code, text } = layouts.sharedRule("checks", check);
    const { item, occurrences: [occurrence = 0] = [] } = slots[index] ?? {};
    const place = { itemId: item?.id || NO_ITEM, item, occurrence, line: index + FIRST_BODY_LINE };
    findings.push({ code, text: sentences(text, detail), ...place });
  }
  return findings;
}

function outputProblem(slot: Line | undefined, text: string): [check: string, detail: Prose] | undefined {
  if (!slot) return ["surplus", checkText.startsHere];
  if (text.length <= slot.item.width && isPrintableAscii(text)) return undefined;
  const illegal = illegalCharacter(text, "j");
  if (illegal) return ["characters", checkText.cannotCarry(quote(illegal))];
  const width = byteWidth(text);
  return width > slot.item.width ? ["tooLong", checkText.width(width, slot.item.width)] : undefined;
}
