// Which of our checks and rules NACCS's result codes stand for. Only what is beyond doubt is bound; the rest is suggested.
import { declaredRules } from "../../inspection/declarations.js";
import { asText } from "../../language/text.js";
import { hasId } from "../../wire/layout/item-ids.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { itemsOf } from "../../wire/layout/lines.js";
import type { Item, ItemCheck, ProcedureLayout } from "../../wire/layout/model.js";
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
const LEAST_RULE_SCORE = 0.3;

/** `layout` has the user's item table, and `builtIn` the codes that we would give without any list. */
export function pairings(
  layouts: Layouts,
  layout: ProcedureLayout,
  builtIn: ProcedureLayout | undefined,
  list: Readonly<Record<string, readonly ListedResult[]>>,
): Pairing[] {
  const ours = builtIn ? declaredRules(layouts, builtIn) : [];
  const settled = ours.filter(({ source, code }) => source !== "project" && Object.hasOwn(list, code));
  const candidates = Object.entries(list)
    .filter(([code]) => /^[USREW]/.test(code) && !settled.some((rule) => rule.code === code))
    .flatMap(([code, results]) => results.flatMap((result) => candidatesFor(code, result, layout, builtIn)))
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

function candidatesFor(
  code: string,
  result: ListedResult,
  layout: ProcedureLayout,
  builtIn: ProcedureLayout | undefined,
): Candidate[] {
  const { meaning, ids = [], item: itemName = "" } = result;
  const all = itemsOf(layout.nodes);
  const bearers = ids.map((id) => all.filter((item) => hasId(item, id) || comparableId(item.id) === comparableId(id)));
  const byId = [...new Set(bearers.flat())];
  const items = byId.length > 0 ? byId : all.filter(({ name }) => comparable(name) === comparable(itemName));
  const sentence = plain(meaning).replace(/。$/, "");
  // An item's own name may hold such a word as または.
  const rest = [itemName, ...items.map(({ name }) => name)].reduce(
    (text, name) => text.replace(plain(name), ""),
    sentence,
  );

  const checks = items.flatMap((item) => {
    const fitting = WORDINGS.filter(({ wording, applies }) => (applies?.(item) ?? !applies) && wording.test(rest));
    const isOwnId = byId.length > 0 && bearers.every(({ length }) => length <= 1);
    const namesAnother = all.some((other) => !items.includes(other) && rest.includes(plain(other.name)));
    if (fitting.length === 0 && code.startsWith("S")) {
      // The wording tells nothing, so the checks that items most often have are offered.
      const usual = [item.required && "missing", item.table ? "table" : "characters"].filter(Boolean);
      return usual.map((check) => ({ name: `${item.path}.${check}`, code, meaning, isSure: false, score: 0.1 }));
    }
    return fitting.slice(0, 1).map(({ check, isPlain = false }) => {
      // Several items in a row about blanks are a rule on them together.
      const isAlone = byId.length === 1 || check === "characters";
      const isSure = isPlain && code.startsWith("S") && isOwnId && isAlone && !namesAnother && !QUALIFIED.test(rest);
      return { name: `${item.path}.${check}`, code, meaning, isSure, score: isSure ? 2 : 0.8 };
    });
  });
  const rules = [...(builtIn?.rules.values() ?? [])].flatMap(({ name, code: ourCode, items: pointed, text }) => {
    const sharesItem = pointed.some(({ path }) => items.some((item) => item.path === path));
    const score =
      likeness(meaning, asText(text).ja.split("。")[0] ?? "") +
      (sharesItem ? 0.2 : 0) +
      (ourCode[0] === code[0] ? 0.1 : -0.1);
    return score >= LEAST_RULE_SCORE ? { name, code, meaning, isSure: false, score } : [];
  });
  return [...checks, ...rules];
}

/** The `rules` of a procedure's file. A suggestion is a comment, which the user confirms by taking away its `#`. */
export function rulesText(all: readonly Pairing[]): string {
  const lines = all.map(({ name, code, meaning, isSure }) => `  ${isSure ? "" : "# "}${name}: ${code} # ${meaning}\n`);
  return `rules:\n${lines.join("")}`;
}
