import { overlayText } from "../../language/catalogue/overlay.js";
import type { Text } from "../../language/text.js";
import type { CodeTable } from "../layout/model.js";
import type { CommonSpec, NodeSpec, RuleSpec } from "../layout/schema.js";
import type { UserFile } from "./folder.js";
import type { CodeTableOverlay, CommonOverlay, Renumbering } from "./schema.js";

const RULE_SECTIONS = ["checks", "systemCodes", "rules"] as const;
/** Their fields have fixed places. */
const RECORDS = ["inputHeader", "outputHeader", "resultSlot", "systemNotice"];

export function renumberingOf(written: Renumbering[string]): { code: string; text?: string } {
  if (typeof written === "string") return { code: written };
  return written.text ? { code: written.code, text: written.text } : { code: written.code };
}

/** Lays the user's files of common/ over our merged ones, in place. */
export function overlayCommon(common: CommonSpec, files: readonly UserFile<CommonOverlay>[]): void {
  const setIn = new Map<object, string>();
  for (const { file, data, errorAt } of files) {
    const claim = <Target extends object>(target: Target, place: readonly string[]): Target => {
      if (setIn.has(target)) throw errorAt(place, overlayText.setTwice(setIn.get(target)));
      setIn.set(target, file);
      return target;
    };
    for (const [name, settings] of Object.entries(data.items)) {
      const item = commonItem(common, name);
      if (!item) throw errorAt(["items", name], overlayText.noCommonItem);
      Object.assign(claim(item, ["items", name]), settings, { overlaid: true });
    }
    for (const section of RULE_SECTIONS) {
      for (const [name, written] of Object.entries(data[section])) {
        const rules = sharedRulesNamed(common, section, name);
        if (rules.length === 0) throw errorAt([section, name], adviceFor(common, section));
        for (const rule of rules) claim(rule, [section, name]).users = renumberingOf(written);
      }
    }
  }
}

/** `goods`, or an item that only a block defines: `party.name`. */
function commonItem({ items, blocks }: CommonSpec, path: string): NodeSpec | undefined {
  const [name = "", key, ...rest] = path.split(".");
  if (key === undefined) return Object.hasOwn(items, name) && name !== "resultCode" ? items[name] : undefined;
  const members = Object.hasOwn(blocks, name) && !RECORDS.includes(name) && rest.length === 0 ? blocks[name] : [];
  return members?.find((member): member is NodeSpec => typeof member === "object" && member.key === key);
}

function sharedRulesNamed(common: CommonSpec, section: (typeof RULE_SECTIONS)[number], name: string): RuleSpec[] {
  return Object.entries(common[section]).flatMap(([key, rule]) => (key === name || rule.code === name ? rule : []));
}

function adviceFor(common: CommonSpec, section: (typeof RULE_SECTIONS)[number]): Text {
  return section === "rules"
    ? overlayText.noSharedRule
    : overlayText.noSharedCode(Object.keys(common[section]).join(", "));
}

export function overlayTable(name: string, ours: CodeTable | undefined, theirs: CodeTableOverlay): CodeTable {
  const kept = theirs.replace ? undefined : ours;
  return {
    title: theirs.title ?? ours?.title ?? name,
    source: "user",
    codes: { ...kept?.codes, ...theirs.codes },
    list: kept?.list,
    alsoAccepts: theirs.alsoAccepts ?? kept?.alsoAccepts,
    note: theirs.note ?? kept?.note,
  };
}

/** NACCS's codes join ours. What we know of a code stays where NACCS's table is silent. */
export function withImportedCodes(
  name: string,
  ours: CodeTable | undefined,
  imported: CodeTable["codes"] | undefined,
): CodeTable | undefined {
  if (!imported) return ours;
  const merged = Object.entries(imported).map(([code, entry]) => {
    const known = ours?.codes[code];
    return [code, { ...known, ...entry, name: entry.name || (known?.name ?? "") }];
  });
  return overlayTable(name, ours, { replace: false, codes: Object.fromEntries(merged) });
}
