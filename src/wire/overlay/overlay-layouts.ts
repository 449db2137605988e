import { InputError } from "../../errors/input-error.js";
import { noticeCodeOf } from "../layout/compile-layouts.js";
import { itemsOf } from "../layout/lines.js";
import {
  EXTRA,
  type Item,
  type ItemCheck,
  type LayoutNode,
  type MessageCheck,
  type OutputLayout,
  type ProcedureLayout,
  type Rule,
} from "../layout/model.js";
import { bindItems } from "./binding.js";
import { type ErrorAt, LAYOUT_CODE_LENGTH, type UserFile } from "./folder.js";
import { describeNeeds, firstOf, type Need, neededByChecks } from "./needs.js";
import { codesOfChecks, renumber } from "./renumbering.js";
import type { OutputOverlay, ProcedureOverlay } from "./schema.js";
import { arranged } from "./tables.js";
import { unsimulatedOutput, unsimulatedProcedure } from "./unsimulated.js";

/** What a procedure's file leans on. */
export interface Surroundings {
  commonCheck(check: ItemCheck | MessageCheck): Rule;
  readonly systemNotice: OutputLayout;
}

export function overlayProcedure(
  builtIn: ProcedureLayout | undefined,
  file: UserFile<ProcedureOverlay>,
  layouts: Surroundings,
): ProcedureLayout {
  const { data, errorAt } = file;
  const ours = renumber(builtIn ?? unsimulatedProcedure(file, layouts.systemNotice), file, (check) =>
    layouts.commonCheck(check),
  );
  const ourCodes = builtIn ? codesOfChecks(builtIn) : [];
  const nodes = builtIn && data.items ? arranged(ours.nodes, data.items, "items", errorAt) : ours.nodes;
  const present = byPath(nodes);
  const rules = [...ours.rules.values()];
  const todays = byPath(ours.nodes);
  const isTodays = ({ path }: Item): boolean => todays.has(path);
  checkNeeds("items", errorAt, present, [
    ...rules.flatMap(({ name, code, items }) =>
      items.filter(isTodays).map((item) => ({ item, reason: `rule ${name} (${code}) needs it` })),
    ),
    ...subjectNeeds(ours),
    ...neededByChecks(ours.nodes, present),
  ]);
  const theirs = (items: readonly Item[]): Item[] => items.flatMap(({ path }) => present.get(path) ?? []);

  if (!ours.notice && (data.notice || data.noticeCode)) {
    const remedy = `Lay a file over its outputs, such as ${ours.refusal.code}.`;
    throw errorAt(
      [data.notice ? "notice" : "noticeCode"],
      `${ours.code} is an inquiry, which has no notice. ${remedy}`,
    );
  }
  const notice = ours.notice && overlayNotice(ours.notice, { ...ours, nodes }, file);
  return {
    ...ours,
    name: data.name ?? ours.name,
    title: data.title ?? ours.title,
    system: data.system ?? ours.system,
    source: data.items ? "user" : ours.source,
    nodes,
    earlier: data.items ? [] : (ours.earlier ?? []),
    subject: theirs(ours.subject),
    notice,
    usersCodes: new Set(codesOfChecks({ ...ours, nodes }).filter((code) => !ourCodes.includes(code))),
    refusal: notice ?? ours.refusal,
    rules: new Map(rules.map((rule) => [rule.name, { ...rule, items: data.items ? theirs(rule.items) : rule.items }])),
  };
}

/** A notice may echo any item of the input, besides those that ours has. */
function overlayNotice(
  ours: OutputLayout,
  input: ProcedureLayout,
  { data, errorAt }: UserFile<ProcedureOverlay>,
): OutputLayout {
  const outputCode = data.noticeCode ?? noticeCodeOf(data.system ?? input.system, input.code);
  const notice: OutputLayout = { ...ours, outputCode, source: outputCode === ours.outputCode ? ours.source : "user" };
  if (!data.notice) return notice;

  const echoed = input.nodes.filter(({ key }) => key !== EXTRA && !ours.nodes.some((own) => own.key === key));
  const wanted = bindItems([...ours.nodes, ...echoed], data.notice).bound.map(({ item }) => item);
  const offered = [...ours.nodes, ...echoed.filter((node) => itemsOf([node]).some((item) => wanted.includes(item)))];
  const nodes = arranged(offered, data.notice, "notice", errorAt);
  // The result code comes first whether or not the table lists it.
  const whole = nodes.map((node) => (node.kind === "group" && node.lacks?.key === "resultCode" ? node.lacks : node));
  checkResultCode(ours, whole, "notice", errorAt);
  return { ...notice, itemSource: "user", nodes: whole };
}

export function overlayOutput(builtIn: OutputLayout | undefined, file: UserFile<OutputOverlay>): OutputLayout {
  const { data, errorAt } = file;
  const ours = builtIn ?? unsimulatedOutput(file);
  const nodes = builtIn && data.items ? arranged(ours.nodes, data.items, "items", errorAt) : ours.nodes;
  const present = byPath(nodes);
  const closing = ours.nodes.filter((node) => node.kind === "repeat" && node === ours.nodes.at(-1));
  const rows = nodes.find((node) => node.kind === "repeat" && node.key === closing[0]?.key);
  const pagingNeeds = ours.class === "M" && !rows ? firstOf(closing, "the answer is a list of these") : [];
  checkNeeds("items", errorAt, present, [...subjectNeeds(ours), ...pagingNeeds]);
  checkResultCode(ours, nodes, "items", errorAt);

  const outputCode = data.outputCode ?? (data.code.length > LAYOUT_CODE_LENGTH ? data.code : ours.outputCode);
  return {
    ...ours,
    outputCode,
    name: data.name ?? ours.name,
    title: data.title ?? ours.title,
    source: outputCode === ours.outputCode ? ours.source : "user",
    itemSource: data.items ? "user" : ours.itemSource,
    subject: ours.subject.flatMap(({ path }) => present.get(path) ?? []),
    nodes,
    rowsPerPage: rows?.kind === "repeat" ? rows.count : undefined,
  };
}

const byPath = (nodes: readonly LayoutNode[]): Map<string, Item> =>
  new Map(itemsOf(nodes).map((item) => [item.path, item]));

const subjectNeeds = ({ subject }: { subject: readonly Item[] }): Need[] =>
  subject.map((item) => ({ item, reason: "the subject is made of it" }));

function checkNeeds(
  section: string,
  errorAt: ErrorAt,
  present: ReadonlyMap<string, Item>,
  needs: readonly Need[],
): void {
  const problems = describeNeeds(needs.filter(({ item }) => !present.has(item.path)));
  if (problems.length > 0)
    throw new InputError(problems.map((problem) => errorAt([section], problem).message).join("\n"));
}

function checkResultCode(ours: OutputLayout, nodes: readonly LayoutNode[], section: string, errorAt: ErrorAt): void {
  const [[expected], [first]] = [itemsOf(ours.nodes), itemsOf(nodes)];
  if (expected?.path !== "resultCode" || (first?.path === expected.path && first.width >= expected.width)) return;
  throw errorAt(
    [section],
    `start the table with ${expected.name} (\`key: resultCode\`), of ${expected.width} bytes or more.`,
  );
}
