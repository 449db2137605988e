import type { Layouts } from "../wire/layout/layouts.js";
import { itemsOf } from "../wire/layout/lines.js";
import { ITEM_CHECKS, MESSAGE_CHECKS, type ProcedureLayout, type Rule } from "../wire/layout/model.js";
import { messageFinding } from "./refusal.js";

/** Every result code that is a procedure's own: NACCS's codes for the common checks, then its rules. */
export function declaredRules(layouts: Layouts, layout: ProcedureLayout): Rule[] {
  const published = { clause: "4(2)", source: "published" } as const;
  const onMessage = MESSAGE_CHECKS.filter((check) => layout.codes[check]).map((check) => {
    const { code, text } = messageFinding(layouts, layout, check);
    return { ...published, name: check, code, items: [], text };
  });
  const onItems = itemsOf(layout.nodes).flatMap((item) =>
    ITEM_CHECKS.flatMap((check) => {
      const code = item.codes[check];
      const { text } = layouts.sharedRule("checks", check);
      return code ? { ...published, name: `${item.path}.${check}`, code, items: [item], text } : [];
    }),
  );
  return [...onMessage, ...onItems, ...layout.rules.values()];
}
