import type { ExportDeclaration } from "../../../store/export-clearance/export-declarations.js";
import type { Day } from "../../../time/stamp.js";
import { stopWaiting } from "../../common/clearance/life-cycle.js";
import { LARGE_FROM } from "../../common/clearance/money.js";
import { officeOf } from "../../common/clearance/office.js";
import type { Checking, TaskContext } from "../../procedure.js";
import { awaitCargo, carryInOf, isAuthorised, isForReshipment, purgeOf, waitingFor } from "./declarations.js";
import { announceExportClass, classOfExport } from "./examination.js";
import { differsFrom, findLot, type Lot, showOnLot } from "./lots.js";
import { permitIfReady } from "./permit.js";
import { ratesOn } from "./registration.js";

type Lodging = TaskContext<"EDC" | "EDE">;

/** A declaration that is fit to be lodged, with its bonded area and office settled, and its cargo. */
export interface Checked {
  readonly declaration: ExportDeclaration;
  readonly lot: Lot;
  readonly isIn: boolean;
}

export const isLarge = ({ particulars, assessment }: ExportDeclaration): boolean =>
  particulars.largeOrSmall === "L" || assessment.values.some((value) => BigInt(value) >= LARGE_FROM);

export function checkLodgeable(context: Lodging, registered: ExportDeclaration): Checked {
  const { store, refuse } = context;
  const { system, cargoNumber, particulars, assessment } = registered;
  const lot = findLot(context, registered) ?? refuse("noCargoToExport");
  if (assessment.values.length === 0) refuse("exportValueMissing");
  if (isLarge(registered) && particulars.lines.some(({ itemCode }) => !itemCode)) refuse("statisticalCodeMissing");
  if (lot.isDeclared) refuse("exportDeclared");
  if (waitingFor(context, system, cargoNumber).length > 0) refuse("otherExportWaits");
  if (lot.isReshipment !== isForReshipment(registered)) refuse("kindUnfitForCargo");
  if (lot.isDetained) refuse("lotDetained");

  const bondedArea = particulars.bondedArea || lot.areas[0] || lot.plannedArea;
  const customsOffice = officeOf(context, { ...particulars, bondedArea }).code;
  const declaration = store.exportDeclarations.update(registered, { bondedArea, customsOffice });
  return { declaration, lot, isIn: lot.areas.includes(bondedArea) };
}

export function checkRates(
  context: Checking<"ratesChanged">,
  { particulars, assessment }: ExportDeclaration,
  day: Day,
): void {
  if (JSON.stringify(ratesOn(context, particulars, day)) !== JSON.stringify(assessment.exchangeRates))
    context.refuse("ratesChanged");
}

/** Tells whether it must wait for its cargo, as only one that may precede the carry-in can. */
export function checkCarriedIn({ refuse }: Lodging, { declaration, lot, isIn }: Checked, mayPrecede: boolean): boolean {
  if (!isIn && mayPrecede) return true;
  if (!isIn && !isAuthorised(declaration)) refuse("lotNotCarriedIn");
  if (differsFrom(lot, declaration.particulars)) refuse("packagesDiffer");
  return false;
}

/** Makes the declaration, or makes it again after a change. */
export function lodge(context: Lodging, checked: Checked, mayPrecede: boolean): void {
  const { now, store } = context;
  const { declaration } = checked;
  const awaitsCargo = checkCarriedIn(context, checked, mayPrecede);
  const declared = store.exportDeclarations.update(declaration, {
    ...classOfExport(context, declaration),
    status: "declared",
    declaredAt: declaration.declaredAt || now,
    awaitsCargo,
  });
  store.tasks.cancel(purgeOf(declared));
  stopWaiting(context, carryInOf(declared));
  if (awaitsCargo) awaitCargo(context, declared, carryInOf(declared), declared.bondedArea);
  showOnLot(context, declared);
  announceExportClass(context, declared);
  permitIfReady(context, declared);
}
