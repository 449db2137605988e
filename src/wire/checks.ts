import { checkText } from "../language/catalogue/wire/checks.js";
import { joined, type Prose, sentences, type Text } from "../language/text.js";
import { byteWidth } from "./characters.js";
import { pointerTo } from "./layout/item-ids.js";
import type { Layouts } from "./layout/layouts.js";
import { FIRST_BODY_LINE, itemsOf, lineCount, linesOf } from "./layout/lines.js";
import type { Condition, Item, LayoutNode, ProcedureLayout, Value, Values } from "./layout/model.js";
import { type Finding, NO_ITEM } from "./results.js";
import { type CodeBook, type Problem, valueProblem } from "./value-checks.js";
import { isBlank, membersOf } from "./values.js";

/** In each repetition around an item, the outer one first. */
type Occurrences = readonly number[];

/** Makes every check that the layout declares, in the order of the items. */
export function checkInput(
  layouts: Layouts,
  layout: ProcedureLayout,
  message: { readonly lines: readonly string[]; readonly values: Values },
  codes: CodeBook,
): Finding[] {
  const findings: Finding[] = [];
  const seen = new Map<Item, Set<string>>();
  let next = 0;
  checkGroup(layout.nodes, message.values, [], []);
  findings.push(...checkSurplus(layouts, layout, message.lines));
  const [first, ...others] = findings;
  if (!first || !isOurTableAmiss(layout, message.lines)) return findings;
  return [{ ...first, text: sentences(checkText.ownTable(layout.code), first.text) }, ...others];

  function checkGroup(
    nodes: readonly LayoutNode[],
    values: Values,
    outer: readonly Values[],
    occurrences: Occurrences,
  ): void {
    const scopes = [values, ...outer];
    const members = membersOf(nodes)(values) as Value[];
    let index = 0;
    for (const node of nodes) checkNode(node, members[index++], scopes, occurrences);
  }

  function checkNode(node: LayoutNode, value: Value | undefined, scopes: readonly Values[], outer: Occurrences): void {
    if (node.kind === "item") {
      checkItem(node, value as string, scopes, outer);
      next++;
    } else if (node.kind === "group") {
      checkGroup(node.nodes, value as Values, scopes, outer);
    } else {
      const end = next + lineCount(node);
      const occurrences = value as Value[];
      for (const [index, inner] of occurrences.entries()) checkNode(node.of, inner, scopes, [...outer, index + 1]);
      const [first] = occurrences.length < node.min && holds(node.when, scopes) ? itemsOf([node]) : [];
      if (first) report(first, { check: "missing" }, "", [...outer, occurrences.length + 1]);
      next = end;
    }
  }

  function checkItem(item: Item, value: string, scopes: readonly Values[], occurrences: Occurrences): void {
    const line = message.lines[next] ?? "";
    if (!value && !item.required && line.length <= item.width) return;
    const problem =
      presenceProblem(item, value, scopes) ?? valueProblem(item, value, line, codes) ?? repetitionProblem(item, value);
    if (problem) report(item, problem, value, occurrences);
  }

  function repetitionProblem(item: Item, value: string): Problem | undefined {
    if (!item.unique || !value) return undefined;
    const earlier = seen.get(item) ?? new Set();
    if (earlier.has(value)) return { check: "duplicate" };
    seen.set(item, earlier.add(value));
    return undefined;
  }

  function report(item: Item, { check, detail }: Problem, value: string, occurrences: Occurrences): void {
    const rule = layouts.sharedRule("checks", check);
    const text = sentences(rule.text, detail);
    const line = next + FIRST_BODY_LINE;
    findings.push({
      code: item.codes[check] ?? rule.code,
      ...pointerTo(item, occurrences),
      text,
      item,
      value,
      line,
    });
  }
}

function holds(conditions: readonly Condition[], scopes: readonly Values[]): boolean {
  for (const { key, is } of conditions) {
    let value: Value | undefined;
    for (const scope of scopes) value ??= scope[key];
    const isMet = typeof is === "string" ? isBlank(value) === (is === "blank") : is.includes(value as string);
    if (!isMet) return false;
  }
  return true;
}

function presenceProblem(item: Item, value: string, scopes: readonly Values[]): Problem | undefined {
  if (!value && !(item.required && holds(item.when, scopes))) return undefined;
  const ban = item.blankWhen.length > 0 ? item.blankWhen.find((conditions) => holds(conditions, scopes)) : undefined;
  if (!value) return ban ? undefined : { check: "missing", detail: explain(item.when) };
  return ban && { check: "forbidden", detail: explain(ban) };
}

function explain(conditions: readonly Condition[]): Prose {
  return conditions.length ? checkText.holdsWhen(describeConditions(conditions)) : "";
}

export function describeConditions(conditions: readonly Condition[]): Text {
  const words = (is: Condition["is"]): Text =>
    typeof is === "string"
      ? checkText[is]
      : joined(
          is.map((value) => value || checkText.blank),
          checkText.or,
        );
  return joined(
    conditions.map(({ key, is }) => checkText.condition(key, words(is))),
    checkText.and,
  );
}

/** Lines that are too many, too wide, or padded to another width were most likely written for NACCS's own table. */
function isOurTableAmiss({ source, nodes }: ProcedureLayout, lines: readonly string[]): boolean {
  const slots = linesOf(nodes);
  const isAmiss = (line: string, index: number): boolean => {
    const spare = (slots[index]?.item.width ?? -1) - byteWidth(line);
    return spare < 0 || (spare > 0 && line.endsWith(" "));
  };
  return source === "project" && lines.some(isAmiss);
}

function checkSurplus(layouts: Layouts, layout: ProcedureLayout, lines: readonly string[]): Finding[] {
  const room = linesOf(layout.nodes).length;
  if (lines.length <= room) return [];
  const closing = layout.nodes.at(-1);
  const overflows = closing?.kind === "repeat" && !layout.codes.surplus;
  const surplus = layouts.sharedRule("checks", "surplus");
  // A user's code for `surplus` stands for both.
  const rule = overflows || surplus.ourCode ? surplus : layouts.sharedRule("checks", "messageLength");
  const [item] = overflows ? itemsOf([closing]) : [];
  const detail = overflows ? checkText.mayOccur(closing.key, closing.count) : checkText.itemCount(room);
  return [
    {
      code: layout.codes.surplus ?? rule.code,
      ...(overflows && item ? pointerTo(item, [closing.count + 1]) : { itemId: NO_ITEM, occurrence: 0 }),
      text:
        layout.source === "project"
          ? sentences(checkText.moreLines(lines.length), detail)
          : sentences(rule.text, detail),
      item,
      line: room + FIRST_BODY_LINE,
    },
  ];
}
