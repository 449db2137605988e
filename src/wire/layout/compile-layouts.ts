import { layoutFileText } from "../../language/catalogue/wire/layout-files.js";
import { compileNodes, type Fail } from "./compile-nodes.js";
import { itemsOf } from "./lines.js";
import type { DeclaredOutput, EarlierTable, Item, LayoutNode, OutputLayout, ProcedureLayout, Rule } from "./model.js";
import type { CommonSpec, OutputSpec, ProcedureSpec, RuleSpec } from "./schema.js";

const SYSTEM_LETTERS = { sea: "S", air: "A", common: "C" } as const;

export const NOTICE_NAMES = { name: "処理結果通知", title: "Result notice" } as const;

export const noticeCodeOf = (system: ProcedureLayout["system"], code: string): string =>
  `*${SYSTEM_LETTERS[system]}${code}`;

/** Our own result codes count from 9001, so that none poses as one of NACCS's. */
const isProjectCode = (code: string): boolean => code[1] === "9";

export function compileOutput(spec: OutputSpec, common: CommonSpec, fail: Fail): OutputLayout {
  const nodes = compileNodes(spec.items, common, fail);
  if ((spec.class === "R" || spec.class === "M") !== (nodes[0]?.key === "resultCode")) {
    fail("items", layoutFileText.resultCodeFirst);
  }
  const { code, name, title, source, note, addedLater, since } = spec;
  const closing = nodes.at(-1);
  return {
    code,
    outputCode: code + spec.branch,
    otherCodes: spec.otherCodes,
    name,
    title,
    source,
    itemSource: spec.itemSource ?? source,
    class: spec.class,
    subject: spec.subject.map((path) => findItem(nodes, path, "subject", fail)),
    nodes,
    rowsPerPage: closing?.kind === "repeat" ? closing.count : undefined,
    note,
    addedLater,
    since,
  };
}

export function compileProcedure(
  spec: ProcedureSpec,
  common: CommonSpec,
  findOutput: (code: string) => OutputLayout | undefined,
  fail: Fail,
): ProcedureLayout {
  const nodes = compileNodes(spec.items, common, fail);
  checkInputItems(nodes, [], fail);
  const earlier = spec.earlier.map((table) => compileEarlier(table, spec, common, fail));
  const everyNode = [...nodes, ...earlier.flatMap((table) => table.nodes)];

  const rules = new Map<string, Rule>();
  for (const [name, rule] of Object.entries(spec.rules)) {
    rules.set(name, compileRule(name, { ...common.rules[name], ...rule }, everyNode, fail));
  }
  checkCodesDiffer(rules, common, fail);

  const outputs = new Map<string, DeclaredOutput>();
  for (const [name, written] of Object.entries(spec.outputs)) {
    const {
      layout: code = "",
      to = "Sender",
      when = "Always",
      deferred = false,
    } = { ...common.outputs[name], ...written };
    const layout = findOutput(code) ?? fail(`output ${name}`, layoutFileText.noOutput(code));
    outputs.set(name, { layout, to, when, deferred });
  }

  const notice = spec.refusal ? undefined : compileNotice(spec, common, fail);
  const refusal = notice ?? outputs.get(spec.refusal ?? "")?.layout ?? fail("refusal", layoutFileText.refusal);
  const subject = spec.subject.map((path) => findItem(nodes, path, "subject", fail));
  const { items: _items, ...described } = spec;
  return { ...described, nodes, earlier, subject, notice, refusal, rules, outputs };
}

function compileEarlier(
  { release, items, subject, rules }: ProcedureSpec["earlier"][number],
  today: ProcedureSpec,
  common: CommonSpec,
  failToday: Fail,
): EarlierTable {
  const fail: Fail = (where, problem) => failToday(`earlier ${release}: ${where}`, problem);
  const nodes = compileNodes(items, common, fail);
  checkInputItems(nodes, [], fail);
  const find = (paths: string | string[], where: string): Item[] =>
    [paths].flat().map((path) => findItem(nodes, path, where, fail));
  const ruleItems = Object.entries(rules).map(([name, { item }]) => {
    if (!today.rules[name]) fail(`rule ${name}`, layoutFileText.noRule);
    return [name, find(item || [], `rule ${name}`)] as const;
  });
  const shared = today.subject.filter((path) => itemsOf(nodes).some((item) => item.path === path));
  return { release, nodes, subject: find(subject ?? shared, "subject"), ruleItems: new Map(ruleItems) };
}

function compileNotice(spec: ProcedureSpec, common: CommonSpec, fail: Fail): OutputLayout {
  const code = noticeCodeOf(spec.system, spec.code);
  return {
    code,
    outputCode: code,
    otherCodes: spec.airToo ? { [noticeCodeOf("air", spec.code)]: "published" } : {},
    ...NOTICE_NAMES,
    source: "published",
    itemSource: spec.notice.length ? spec.source : "observed",
    class: "R",
    subject: [],
    nodes: compileNodes(["resultCode", ...spec.notice], common, fail),
  };
}

export function compileRule(name: string, spec: RuleSpec, nodes: readonly LayoutNode[], fail: Fail): Rule {
  const where = `rule ${name}`;
  const { code, text, clause = "project" } = spec;
  if (!code || !text) return fail(where, layoutFileText.needsCode);
  const source = spec.source ?? "project";
  if (isProjectCode(code) !== (source === "project")) {
    fail(where, layoutFileText.sourceDisagrees(code, source));
  }
  const items = [spec.item || []].flat().map((path) => findItem(nodes, path, where, fail));
  return withUsersCode({ name, code, items, clause, source, text, formerly: spec.formerly }, spec.users);
}

export function withUsersCode(rule: Rule, users: RuleSpec["users"]): Rule {
  return users ? { ...rule, ...users, ourCode: rule.ourCode ?? rule.code, source: "user" } : rule;
}

function findItem(nodes: readonly LayoutNode[], path: string, where: string, fail: Fail): Item {
  return itemsOf(nodes).find((item) => item.path === path) ?? fail(where, layoutFileText.noItem(path));
}

function checkInputItems(nodes: readonly LayoutNode[], outerKeys: readonly string[], fail: Fail): void {
  const keys = [...outerKeys, ...nodes.map(({ key }) => key)];
  for (const node of nodes) {
    const inner = node.kind === "repeat" ? node.of : node;
    if (inner.kind === "group") {
      checkInputItems(inner.nodes, keys, fail);
      continue;
    }
    if (!/^.{2,4}$/.test(inner.id)) fail(inner.path, layoutFileText.needsId);
    const stray = [...inner.when, ...inner.blankWhen.flat()].find(({ key }) => !keys.includes(key));
    if (stray) fail(inner.path, layoutFileText.strayCondition(stray.key));
  }
}

function checkCodesDiffer(rules: ReadonlyMap<string, Rule>, common: CommonSpec, fail: Fail): void {
  const owners = new Map(Object.entries(common.checks).map(([name, { code }]) => [code, name]));
  for (const { name, code: given, ourCode: code = given } of rules.values()) {
    const owner = owners.get(code);
    if (owner && isProjectCode(code)) fail(`rule ${name}`, layoutFileText.codeTaken(code, owner));
    owners.set(code, name);
  }
}
