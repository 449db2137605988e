import { needText, overlayText } from "../../language/catalogue/overlay.js";
import { noticeCodeOf } from "../layout/compile-layouts.js";
import { itemsOf } from "../layout/lines.js";
import {
  EXTRA,
  type Item,
  type ItemCheck,
  type MessageCheck,
  type OutputLayout,
  type ProcedureLayout,
  type Rule,
} from "../layout/model.js";
import { bindItems } from "./binding.js";
import type { UserFile } from "./folder.js";
import { byPath, checkNeeds, checkResultCode, neededByChecks, subjectNeeds } from "./needs.js";
import { codesOfChecks, renumber } from "./renumbering.js";
import type { ProcedureOverlay } from "./schema.js";
import { arranged } from "./tables.js";
import { unsimulatedProcedure } from "./unsimulated.js";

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
  const ours = builtIn ?? unsimulatedProcedure(file, layouts.systemNotice);
  const renumbered = renumber(
    ours,
    file,
    (check) => layouts.commonCheck(check),
    (nodes) => (builtIn && data.items ? arranged(nodes, data.items, "items", errorAt) : nodes),
  );
  const ourCodes = builtIn ? codesOfChecks(builtIn) : [];
  const { nodes } = renumbered;
  const present = byPath(nodes);
  const rules = [...renumbered.rules.values()];
  const todays = byPath(ours.nodes);
  const isTodays = ({ path }: Item): boolean => todays.has(path);
  checkNeeds(file, ours.nodes, present, [
    ...rules.flatMap(({ name, code, items }) =>
      items.filter(isTodays).map((item) => ({ item, reason: needText.rule(name, code) })),
    ),
    ...subjectNeeds(ours),
    ...neededByChecks(ours.nodes, present),
  ]);
  const theirs = (items: readonly Item[]): Item[] => items.flatMap(({ path }) => present.get(path) ?? []);

  if (!ours.notice && (data.notice || data.noticeCode)) {
    throw errorAt([data.notice ? "notice" : "noticeCode"], overlayText.noNotice(ours.code, ours.refusal.code));
  }
  const notice = ours.notice && overlayNotice(ours.notice, renumbered, file);
  return {
    ...renumbered,
    name: data.name ?? ours.name,
    title: data.title ?? ours.title,
    system: data.system ?? ours.system,
    source: data.items ? "user" : ours.source,
    nodes,
    earlier: data.items ? [] : (ours.earlier ?? []),
    subject: theirs(ours.subject),
    notice,
    usersCodes: new Set(codesOfChecks(renumbered).filter((code) => !ourCodes.includes(code))),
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
