import type { ExportDeclaration } from "../../store/export-clearance/export-declarations.js";
import { dayOf } from "../../time/stamp.js";
import { checkMayLodge, checkReviewed } from "../common/clearance/access.js";
import { plannedDay, stopWaiting } from "../common/clearance/life-cycle.js";
import { leaveForOpening, officeOf, worksNowOrLater } from "../common/clearance/office.js";
import { checkOfficeHours } from "../common/office-hours.js";
import { type Context, defineProcedure, type TaskContext } from "../procedure.js";
import { awaitCargo, findExport, isForReshipment, startOf } from "./common/declarations.js";
import { type Checked, checkCarriedIn, checkLodgeable, checkRates, lodge } from "./common/lodging.js";
import { permitIfReady } from "./common/permit.js";

type Declaring = TaskContext<"EDC">;

const precedesCargo = ({ condition }: ExportDeclaration): boolean => condition === "X" || condition === "Y";

export const declareExport = defineProcedure(
  "EDC",
  (context) => {
    const checked = checkLodgeable(context, takeUp(context));
    const { declaration } = checked;
    const { condition, particulars, bondedArea } = declaration;
    checkCondition(context, checked);

    if (condition === "I") {
      checkRates(context, declaration, plannedDay(context, particulars));
      awaitCargo(context, declaration, startOf(declaration), bondedArea);
    } else if (condition === "K" || condition === "Y") {
      checkCarriedIn(context, checked, precedesCargo(declaration));
      checkRates(context, declaration, dayOf(leaveForOpening(context, declaration, startOf(declaration))));
    } else {
      checkOfficeHours(context, officeOf(context, declaration), "clearance");
      declare(context, checked);
    }
  },
  { start, resume: (context, number) => permitIfReady(context, findExport(context, number)) },
);

/** The registration as the sender now lodges it, with whatever it waited for forgotten. */
function takeUp(context: Context<"EDC">): ExportDeclaration {
  const { input, sender, store, refuse } = context;
  const declaration = findExport(context, input.declarationNumber);
  checkMayLodge(context, declaration);
  if (declaration.status !== "registered") refuse("lodgedAlready");
  stopWaiting(context, startOf(declaration));
  const specialist = checkReviewed(context, declaration);
  return store.exportDeclarations.update(declaration, {
    declarant: sender.code,
    specialist,
    condition: input.condition,
  });
}

function checkCondition({ registry, refuse }: Declaring, { declaration, isIn }: Checked): void {
  if (isIn && (precedesCargo(declaration) || declaration.condition === "I")) refuse("lotInAlready");
  const keeper = registry.users.get(registry.bondedAreas.get(declaration.bondedArea)?.manager ?? "");
  if (precedesCargo(declaration) && isForReshipment(declaration) && keeper?.role === "yard")
    refuse("reshipmentBeforeYard");
}

function start(context: Declaring, declarationNumber: string): void {
  const declaration = findExport(context, declarationNumber);
  if (worksNowOrLater(context, declaration, startOf(declaration)))
    declare(context, checkLodgeable(context, declaration));
}

function declare(context: Declaring, checked: Checked): void {
  checkRates(context, checked.declaration, context.today);
  lodge(context, checked, precedesCargo(checked.declaration));
}
