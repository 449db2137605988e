// Which of our checks and rules NACCS's result codes stand for. Only what is beyond doubt is bound; the rest is suggested.
import { declaredRules } from "../../inspection/declarations.js";
import { asText } from "../../language/text.js";
import { hasId } from "../../wire/layout/item-ids.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { itemsOf } from "../../wire/layout/lines.js";
import type { Item, ItemCheck, ProcedureLayout, Rule } from "../../wire/layout/model.js";
import { comparable, comparableId } from "../../wire/overlay/binding.js";
import { likeness } from "../../wire/overlay/likeness.js";
import type { ListedResult } from "../../wire/overlay/lists.js";
import { plain } from "../sheets/sheet.js";

/** An entry for a procedure's `rules`. */
export interface Pairing {
  readonly name: string;
  readonly code: string;
  readonly meaning: string;
  readonly isSure: boolean;
}

interface Candidate extends Pairing {
  readonly score: number;
}

/** How lists end the sentence for each check. The first three can mean nothing else. */
const WORDINGS: readonly { check: ItemCheck; wording: RegExp; isPlain?: true; applies?: (item: Item) => unknown }[] = [
  {
    check: "missing",
    isPlain: true,
    wording: /(入力されてい|入力が(ない|ありません)|未入力)(ない|ません|である|です)?$/,
  },
  {
    check: "characters",
    isPlain: true,
    wording:
      /((使用|入力)(できない|不可能?な?|禁止)|不正な|禁止|対象外の)文字|(使用|入力|規定)(可能な?|できる)?文字以外|NACCS(規定)?(外|以外)の?文字/,
  },
  {
    check: "table",
    isPlain: true,
    wording:
      /(登録されてい(ない|ません)|存在し(ない|ません)|未登録)(コード|値)?(が入力されてい(る|ます)|である|です)?$/,
    applies: ({ table }) => table,
  },
  { check: "format", wording: /日付|時刻|実在|暦|形式|左詰/, applies: ({ format, pattern }) => format ?? pattern },
  { check: "number", wording: /数字|数値|整数|小数/, applies: ({ attr }) => attr === "n" },
  { check: "value", wording: /以外|いずれ|入力可能な|誤|正しくない/, applies: ({ values }) => values },
  {
    check: "forbidden",
    wording: /入力(されている|がある|できない|不可)/,
    applies: ({ blankWhen }) => blankWhen.length,
  },
  { check: "duplicate", wording: /重複|同一/, applies: ({ unique }) => unique },
  { check: "tooLong", wording: /桁/ },
];

/** A sentence with a condition or an alternative says more than one of our checks does. */
const QUALIFIED =
  /場合|とき|時[、に]|際|かかわらず|拘わらず|のに|かつ|且つ|または|又は|もしくは|いずれ|どちら|ため|が、|ず、|て、|り、|対して|に対する|に係る|。./;
/** `usual` is for the checks that items most often have, where the wording tells nothing. */
const SCORES = { sure: 2, worded: 0.8, leastForRule: 0.3, usual: 0.1 };

/** `layout` has the user's item table, and `builtIn` the codes that we would give without any list. */
export function pairings(
  layouts: Layouts,
  layout: ProcedureLayout,
  builtIn: ProcedureLayout,
  list: Readonly<Record<string, readonly ListedResult[]>>,
): Pairing[] {
  const [ours, items] = [declaredRules(layouts, builtIn), itemsOf(layout.nodes)];
  const settled = ours.filter(({ source, code }) => source !== "project" && Object.hasOwn(list, code));
  const candidates = Object.entries(list)
    .filter(([code]) => /^[USREW]/.test(code) && !settled.some((rule) => rule.code === code))
    .flatMap(([code, results]) => results.map((result) => subjectOf(code, result, items)))
    .flatMap((subject) => [...checksFor(subject, items), ...rulesFor(subject, [...builtIn.rules.values()])])
    .filter(({ name }) => !settled.some((rule) => rule.name === name));

  // Where two codes plainly claim one check, it is not plain which of them we should give.
  const isContested = (one: Candidate): boolean =>
    candidates.some((other) => other.isSure && other.name === one.name && other.code !== one.code);
  const chosen = new Map<string, Pairing>();
  for (const candidate of candidates.toSorted((one, other) => other.score - one.score)) {
    const rivals = [...chosen.values()].filter(({ code }) => code === candidate.code);
    const isSpare = !candidate.isSure && (rivals.length > 1 || rivals.some(({ isSure }) => isSure));
    if (!chosen.has(candidate.name) && !isSpare)
      chosen.set(candidate.name, { ...candidate, isSure: candidate.isSure && !isContested(candidate) });
  }
  return [...chosen.values()].sort((one, other) => one.code.localeCompare(other.code));
}

/** A row of a list, and the items that it is about. */
interface Subject {
  readonly code: string;
  readonly meaning: string;
  readonly items: readonly Item[];
  /** Each of its IDs names one item at most, and some ID does. */
  readonly isByOwnId: boolean;
  /** Its sentence without the items' names, which may hold such a word as または. */
  readonly predicate: string;
}

function subjectOf(code: string, { meaning, ids = [], item: name = "" }: ListedResult, all: readonly Item[]): Subject {
  const bearers = ids.map((id) => all.filter((item) => hasId(item, id) || comparableId(item.id) === comparableId(id)));
  const byId = [...new Set(bearers.flat())];
  const items = byId.length > 0 ? byId : all.filter((item) => comparable(item.name) === comparable(name));
  const names = [name, ...items.map((item) => item.name)];
  const predicate = names.reduce((text, one) => text.replace(plain(one), ""), plain(meaning).replace(/。$/, ""));
  return { code, meaning, items, predicate, isByOwnId: byId.length > 0 && bearers.every(({ length }) => length <= 1) };
}

function checksFor({ code, meaning, items, isByOwnId, predicate }: Subject, all: readonly Item[]): Candidate[] {
  const namesAnother = (): boolean =>
    all.some((other) => !items.includes(other) && predicate.includes(plain(other.name)));
  return items.flatMap((item) => {
    const candidate = (check: string, score: number): Candidate => ({
      name: `${item.path}.${check}`,
      code,
      meaning,
      isSure: score === SCORES.sure,
      score,
    });
    const fitting = WORDINGS.find(({ wording, applies }) => (!applies || applies(item)) && wording.test(predicate));
    if (!fitting) {
      const usual = [...(item.required ? ["missing"] : []), item.table ? "table" : "characters"];
      return code.startsWith("S") ? usual.map((check) => candidate(check, SCORES.usual)) : [];
    }
    // Several items in a row about blanks are a rule on them together.
    const isAlone = items.length === 1 || fitting.check === "characters";
    const isPlain = fitting.isPlain && !QUALIFIED.test(predicate) && !namesAnother();
    return candidate(
      fitting.check,
      isPlain && code.startsWith("S") && isByOwnId && isAlone ? SCORES.sure : SCORES.worded,
    );
  });
}

/** By the likeness of the sentences, and by the item and the class of the code. */
function rulesFor({ code, meaning, items, predicate }: Subject, rules: readonly Rule[]): Candidate[] {
  return rules.flatMap((rule) => {
    const [problem = ""] = asText(rule.text).ja.split("。");
    const sharesItem = rule.items.some(({ path }) => items.some((item) => item.path === path));
    const score = likeness(predicate, problem) + (sharesItem ? 0.15 : 0) + (rule.code[0] === code[0] ? 0.1 : -0.1);
    return score >= SCORES.leastForRule ? { name: rule.name, code, meaning, isSure: false, score } : [];
  });
}

/** The `rules` of a procedure's file. A suggestion is a comment, which the user confirms by taking away its `#`. */
export function rulesText(all: readonly Pairing[]): string {
  const lines = all.map(({ name, code, meaning, isSure }) => `  ${isSure ? "" : "# "}${name}: ${code} # ${meaning}\n`);
  return `rules:\n${lines.join("")}`;
}
