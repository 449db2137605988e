import { messageFinding } from "../centre/refusal.js";
import { nodesOfAllTables } from "../wire/layout/earlier-tables.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { itemsOf } from "../wire/layout/lines.js";
import {
  type DeclaredOutput,
  ITEM_CHECKS,
  MESSAGE_CHECKS,
  type ProcedureLayout,
  type Rule,
} from "../wire/layout/model.js";
import { underEveryCode } from "../wire/layout/output-codes.js";
import { NO_ITEM } from "../wire/results.js";

/** Every result code that is a procedure's own: NACCS's codes for the common checks, then its rules. */
export function declaredRules(layouts: Layouts, layout: ProcedureLayout): Rule[] {
  const origin = (code: string) =>
    ({ clause: "4(2)", source: layout.usersCodes?.has(code) ? "user" : "published" }) as const;
  const onMessage = MESSAGE_CHECKS.filter((check) => layout.codes[check]).map((check) => {
    const { code, text } = messageFinding(layouts, layout, check);
    return { ...origin(code), name: check, code, items: [], text };
  });
  const onItems = itemsOf(nodesOfAllTables(layout)).flatMap((item) =>
    ITEM_CHECKS.flatMap((check) => {
      const code = item.codes[check];
      const { text } = layouts.sharedRule("checks", check);
      return code ? { ...origin(code), name: `${item.path}.${check}`, code, items: [item], text } : [];
    }),
  );
  return [...onMessage, ...onItems, ...layout.rules.values()];
}

/** The result codes that no one procedure owns: the system-wide A codes, then the common checks. */
export function sharedRules(layouts: Layouts): Rule[] {
  return [...layouts.sharedRules("systemCodes").values(), ...layouts.sharedRules("checks").values()];
}

/** The item IDs that a rule's code is reported with. */
export function itemIdsOf({ items }: Rule): string[] {
  return items.length > 0 ? items.map(({ id }) => id) : [NO_ITEM];
}

/** Every output of a procedure, its notice first, under each code that it may have. */
export function declaredOutputs({ notice, outputs }: ProcedureLayout): DeclaredOutput[] {
  const first = notice ? [{ layout: notice, to: "Sender", when: "Always", deferred: false }] : [];
  return [...first, ...outputs.values()].flatMap((output) =>
    underEveryCode(output.layout).map((layout) => ({ ...output, layout })),
  );
}
