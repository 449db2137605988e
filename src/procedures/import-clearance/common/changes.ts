import type { ImportDeclaration } from "../../../store/import-clearance/import-declarations.js";
import { checkUndecided } from "../../common/clearance/life-cycle.js";
import type { Checking } from "../../procedure.js";
import { isSpecial, kindOf } from "./kinds.js";

/** Its goods were released, and its special declaration (特例申告) is still to come. */
export const awaitsSpecial = (declaration: ImportDeclaration): boolean =>
  declaration.status === "permitted" && kindOf(declaration).special !== undefined;

/** An authorised importer may give its special declaration to any broker. All else is for the one that lodged it. */
export const isOpenToAnyBroker = (declaration: ImportDeclaration): boolean =>
  awaitsSpecial(declaration) && kindOf(declaration).special === "T";

export function checkChangeable(
  context: Checking<"notLodged" | "permittedAlready" | "declarationVoid" | "kindCannotChange">,
  declaration: ImportDeclaration,
  kind: string,
): void {
  const [before, after] = [kindOf(declaration), kindOf({ kind })];
  if (awaitsSpecial(declaration)) {
    if (kind !== before.special) context.refuse("kindCannotChange");
    return;
  }
  checkUndecided(context, declaration);
  if (isSpecial(kind) || after.decision !== before.decision || after.outOf !== before.outOf)
    context.refuse("kindCannotChange");
}
