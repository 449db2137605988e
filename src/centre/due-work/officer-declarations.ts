import type { Outputs } from "../../generated/layouts.js";
import type { Direction } from "../../registry/clearance-schema.js";
import { matches } from "../../registry/matching.js";
import type { OfficerMessage } from "../../store/centre/officer-messages.js";
import { firstNumberOf } from "../../store/common/declarations.js";
import type { Workings } from "../workings.js";

export type Decision = Pick<OfficerMessage, "procedure" | "reference" | "items"> & { readonly afterMinutes: number };

/** The copies of declarations that customs is sent, by their layouts. */
export const DECLARATION_COPIES: Readonly<Record<string, Direction>> = { SZZ203: "import", SZZ221: "export" };
const ENDINGS = { import: "CEA", export: "CEE" };

export type Copy = Pick<
  Outputs["SZZ203"],
  "declarationNumber" | "declarant" | "examinationClass" | "examinationEndDate"
>;

/** Plans the end of an examination or an inspection. A new copy, after a change or CKO, starts it anew. */
export function examineDeclaration({ registry, store }: Workings, direction: Direction, copy: Copy): Decision[] {
  const { declarationNumber, declarant, examinationClass, examinationEndDate } = copy;
  const rules = registry.officerRules.filter((rule) => rule.on === "declaration");
  const rule = rules.find((rule) => matches(rule, { direction, declarant, class: examinationClass }));
  const reference = firstNumberOf(declarationNumber);
  store.officerMessages.cancelOn(reference);
  if (!rule || examinationEndDate) return [];
  return [{ procedure: ENDINGS[direction], reference, items: { declarationNumber }, afterMinutes: rule.afterMinutes }];
}
