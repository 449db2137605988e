import { overlayText } from "../../language/catalogue/overlay.js";
import { withUsersCode } from "../layout/compile-layouts.js";
import { itemsOf, mapItems } from "../layout/lines.js";
import {
  ITEM_CHECKS,
  type Item,
  type ItemCheck,
  type LayoutNode,
  MESSAGE_CHECKS,
  type MessageCheck,
  type ProcedureLayout,
  type Rule,
} from "../layout/model.js";
import { renumberingOf } from "./common.js";
import type { UserFile } from "./folder.js";
import type { ProcedureOverlay } from "./schema.js";

/**
 * Gives a procedure the user's result codes. An entry names a rule, a common check (`missing`), one item's check
 * (`vessel.missing`) or our code for any of them. Codes are looked up as we have them, so two may change places.
 */
export function renumber(
  ours: ProcedureLayout,
  { data, errorAt }: UserFile<ProcedureOverlay>,
  commonCheck: (check: ItemCheck | MessageCheck) => Rule,
  arrange: (nodes: readonly LayoutNode[]) => readonly LayoutNode[],
): ProcedureLayout {
  const unused = new Set(Object.keys(data.rules));
  /** Takes the names that something goes by, the most exact first. */
  function usersFor(...names: (string | undefined)[]): ReturnType<typeof renumberingOf> | undefined {
    const given = names.filter((name): name is string => name !== undefined && Object.hasOwn(data.rules, name));
    for (const name of given) unused.delete(name);
    const written = given[0] && data.rules[given[0]];
    return written ? renumberingOf(written) : undefined;
  }
  const codesOf = <Check extends ItemCheck | MessageCheck>(
    checks: readonly Check[],
    own: Partial<Record<Check, string>>,
    path?: string,
  ) => {
    const codes = { ...own };
    for (const check of checks) {
      const { code, ourCode = code } = commonCheck(check);
      const users = usersFor(path && `${path}.${check}`, own[check] ?? ourCode, check);
      // An item may have gained a code of its own since the file was written.
      unused.delete(ourCode);
      if (users) codes[check] = users.code;
    }
    return codes;
  };

  const renumbered = (item: Item): Item => ({ ...item, codes: codesOf(ITEM_CHECKS, item.codes, item.path) });
  const ourPaths = new Set(itemsOf(ours.nodes).map(({ path }) => path));
  // Ours come first, since a row's own `codes` win. Extra items exist only once the table is arranged.
  const arranged = arrange(mapItems(ours.nodes, renumbered));
  const nodes = mapItems(arranged, (item) => (ourPaths.has(item.path) ? item : renumbered(item)));
  const codes = codesOf(MESSAGE_CHECKS, ours.codes);
  const rules = new Map(
    [...ours.rules].map(([name, rule]) => [
      name,
      withUsersCode(rule, usersFor(name, rule.ourCode ?? rule.code, ...(rule.formerly ?? []))),
    ]),
  );
  const [stray] = unused;
  if (stray) {
    throw errorAt(["rules", stray], overlayText.noRule(ours.code, [...rules.keys()].join(", ")));
  }
  return { ...ours, nodes, codes, rules };
}

/** The codes that a procedure has for the common checks, in place of the common ones. */
export function codesOfChecks({ nodes, codes }: Pick<ProcedureLayout, "nodes" | "codes">): string[] {
  return [codes, ...itemsOf(nodes).map((item) => item.codes)].flatMap((some) => Object.values(some));
}
