import { checkText } from "../language/catalogue/wire/checks.js";
import { asText, type Prose } from "../language/text.js";
import type { Frame } from "../wire/frames/frame.js";
import { readOutputHeader } from "../wire/header.js";
import { nodesOfAllTables } from "../wire/layout/earlier-tables.js";
import { hasId } from "../wire/layout/item-ids.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { FIRST_BODY_LINE, itemsOf, type Line, linesOf } from "../wire/layout/lines.js";
import type { Item, Rule } from "../wire/layout/model.js";
import type { ListedResult } from "../wire/overlay/lists.js";
import { NO_ITEM, type Result, SUCCESS } from "../wire/results.js";
import { declaredRules, sharedRules } from "./declarations.js";

/** A result code, perhaps with the rest of its slot, and what it means. */
export interface Explanation extends Omit<Result, "itemId"> {
  readonly itemId: string | undefined;
  /** As it was written: `S9001-BLN -0000`. */
  readonly slot: string;
  /** None if the code is unknown; several if NACCS gives one code to several checks. */
  readonly rules: readonly Rule[];
  /** The input items that the slot points at or, for a bare code, that its rules do. */
  readonly items: readonly Item[];
  /** NACCS's own words for it, from the lists that the user has imported. */
  readonly listed: readonly ListedResult[];
}

/** An item of an output that holds result codes. */
export interface ResultLine extends Line {
  /** The line of the message, where the header is line 1. */
  readonly line: number;
  readonly explanations: readonly Explanation[];
}

const SLOT = /([A-Z0]\d{4})(?:-([^\s-]{1,4})(?: *-(\d{1,4}))?)?/g;

const SUCCESS_RULE: Rule = {
  name: "success",
  code: SUCCESS,
  items: [],
  clause: "project",
  source: "published",
  text: checkText.success,
};

/** Whether a text holds nothing but result codes or whole slots. */
export function isResultText(text: string): boolean {
  return text.trim() !== "" && text.replace(SLOT, "").trim() === "";
}

/** Explains every code in a text. Without a procedure, only the codes that none owns are known. */
export function explainResults(layouts: Layouts, procedureCode: string | undefined, text: string): Explanation[] {
  const procedure = procedureCode === undefined ? undefined : layouts.procedure(procedureCode);
  const own = procedure ? declaredRules(layouts, procedure) : [];
  const shared = [SUCCESS_RULE, ...sharedRules(layouts)];
  return [...text.matchAll(SLOT)].map(([slot, code = "", itemId, occurrence]) => {
    const withCode = (rules: readonly Rule[]): Rule[] => rules.filter((rule) => rule.code === code);
    const candidates = withCode(own).length > 0 ? withCode(own) : withCode(shared);
    const pointed = candidates.filter(({ items }) => (items.length ? items.some(isNamed) : itemId === NO_ITEM));
    const rules = pointed.length > 0 ? pointed : candidates;
    const ofRules = [...new Set(rules.flatMap(({ items }) => items))];
    const items = itemId
      ? (pointed.length ? ofRules : itemsOf(procedure ? nodesOfAllTables(procedure) : [])).filter(isNamed)
      : ofRules;
    const rows = layouts.lists.results(procedureCode, code);
    const named = rows.filter(({ ids }) => ids?.includes(itemId ?? ""));
    return {
      slot,
      code,
      itemId,
      occurrence: Number(occurrence ?? 0),
      rules,
      items,
      listed: named.length > 0 ? named : rows,
    };

    function isNamed(item: Item): boolean {
      return hasId(item, itemId ?? "");
    }
  });
}

/** The result codes of an output: those of the message, and those of each unit of internal processing. */
export function explainOutput(layouts: Layouts, { direction, header, body, layout }: Frame): ResultLine[] {
  if (direction === "input") return [];
  const { procedure } = readOutputHeader(layouts, header);
  // An output that has no layout here may still start with a result code.
  const slots = linesOf((layout ?? layouts.systemNotice).nodes).slice(0, body.length);
  return slots.flatMap((slot, index) => {
    const text = body[index] ?? "";
    const holdsResults = /resultCode$/i.test(slot.item.key) || slot.item.name.includes("処理結果");
    if (!holdsResults || !isResultText(text)) return [];
    return { ...slot, line: index + FIRST_BODY_LINE, explanations: explainResults(layouts, procedure, text) };
  });
}

/** The sentences that say what a code means, each once. */
export function meaningsOf(explanation: Explanation): Prose[] {
  const ours = new Map(explanation.rules.map(({ text }) => [asText(text).en, text]));
  const texts = [...listedTexts(explanation), ...ours.values()];
  return texts.length > 0 ? texts : [checkText.unknownCode];
}

export function listedTexts({ listed }: Explanation): string[] {
  return listed.map(({ item, meaning, remedy }) =>
    ["NACCS:", item && `[${item}]`, meaning, remedy].filter(Boolean).join(" "),
  );
}

export const isKnown = ({ rules, listed }: Explanation): boolean => rules.length + listed.length > 0;
