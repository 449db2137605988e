import type { ImportDeclaration } from "../../../store/import-clearance/import-declarations.js";
import { dayOf, timeOf } from "../../../time/stamp.js";
import { checkMayLodge, checkReviewed } from "../../common/clearance/access.js";
import { isWaiting, stopWaiting } from "../../common/clearance/life-cycle.js";
import { leaveForOpening, officeOf, worksNowOrLater } from "../../common/clearance/office.js";
import { checkOfficeHours } from "../../common/office-hours.js";
import { type Context, defineProcedure, type TaskContext } from "../../procedure.js";
import { checkCargo, checkUnclaimed } from "../common/cargo-checks.js";
import { findImport, isOutline, purgeOf, startOf, updateImport } from "../common/declarations.js";
import { checkRates, lodge, markDeclared, withChange } from "../common/lodging.js";
import { advance } from "../common/permit.js";
import { waitForCargo } from "./waiting.js";

type Declaring = TaskContext<"IDC">;

export const declareImport = defineProcedure(
  "IDC",
  (context) => {
    const { input, refuse } = context;
    const { condition } = input;
    const declaration = takeUp(context);
    if (condition === "H" && declaration.status !== "preliminary") refuse("noPreliminary");
    if (condition === "S" && declaration.system !== "air") refuse("airOnlyCondition");

    if (condition === "" || condition === "H") declareAtOnce(context, declaration);
    else if (condition === "K") waitForOpening(context, declaration);
    else waitForCargo(context, declaration, condition);
    return { declarationNumber: declaration.declarationNumber };
  },
  { start, resume: (context, number) => advance(context, findImport(context, number)) },
);

/** The declaration as the sender now lodges it: with any change, and with whatever it waited for forgotten. */
function takeUp(context: Context<"IDC">): ImportDeclaration {
  const { input, sender, refuse } = context;
  const found = findImport(context, input.declarationNumber);
  checkMayLodge(context, found);
  if (found.status === "void") refuse("declarationVoid");
  if (found.status !== "registered" && found.status !== "preliminary") refuse("importDeclared");

  // Its moment has come if a start that may precede the cargo no longer waits.
  const precedesCargo = isOutline(found)
    ? found.status === "preliminary"
    : found.precedesCargo && !isWaiting(context, startOf(found));
  stopWaiting(context, startOf(found));
  const declaration = withChange(context, found);
  checkUnclaimed(context, declaration);
  const specialist = isOutline(declaration) ? "" : checkReviewed(context, declaration);
  return updateImport(context, declaration, {
    declarant: sender.code,
    specialist,
    condition: input.condition,
    precedesCargo,
  });
}

function declareAtOnce(context: Declaring, declaration: ImportDeclaration): void {
  if (!isOutline(declaration)) checkOfficeHours(context, officeOf(context, declaration), "clearance");
  declare(context, declaration);
}

function waitForOpening(context: Declaring, declaration: ImportDeclaration): void {
  checkCargo(context, declaration);
  checkRates(context, declaration, dayOf(leaveForOpening(context, declaration, startOf(declaration))));
}

function start(context: Declaring, declarationNumber: string): void {
  const found = findImport(context, declarationNumber);
  if (!isOutline(found) && !worksNowOrLater(context, found, startOf(found))) return;
  const declaration = withChange(context, found);
  checkUnclaimed(context, declaration);
  declare(
    context,
    isOutline(declaration) && declaration.condition !== "K" ? { ...declaration, precedesCargo: true } : declaration,
  );
}

function declare(context: Declaring, declaration: ImportDeclaration): void {
  checkRates(context, declaration, context.today);
  context.store.tasks.cancel(purgeOf(declaration));
  if (isOutline(declaration)) declareOutline(context, declaration);
  else lodge(context, declaration);
}

function declareOutline(context: Declaring, outline: ImportDeclaration): void {
  const { now, today, store, send } = context;
  checkCargo(context, outline);
  const declaration = updateImport(context, outline, { status: "declared", declaredAt: now, listedOn: today });
  markDeclared(context, declaration);
  const cargo = store.cargo.get(declaration);
  send.declaration([declaration.declarant, officeOf(context, declaration).user], {
    ...cargo.text,
    ...cargo,
    ...declaration,
    declarationDate: today,
    declarationTime: timeOf(now),
  });
}
