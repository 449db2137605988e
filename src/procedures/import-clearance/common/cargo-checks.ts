import type { ImportDeclaration } from "../../../store/import-clearance/import-declarations.js";
import { DETAINING_MARKS, RELEASING_MARKS } from "../../common/marks.js";
import type { Services, TaskContext } from "../../procedure.js";
import { isOutline, startOf } from "./declarations.js";
import { kindOf } from "./kinds.js";
import { findLot, type Lot, lotsOf } from "./lots.js";

export type Lodging = TaskContext<"IDC" | "IDE">;

const HOLDS = ["onHold", "accident", "correctionPending", "manualHandling"] as const;
const DECIDED = [...RELEASING_MARKS, "importByHand", "switchedToAir"];

const has = ({ marks }: Lot, ...names: readonly string[]): boolean => names.some((name) => marks.includes(name));

/** No other declaration has taken its cargo, or waits for it. */
export function checkUnclaimed(context: Lodging, declaration: ImportDeclaration): void {
  const { store, refuse } = context;
  for (const lot of lotsOf(context, declaration)) {
    if (has(lot, "importDeclared")) refuse("importDeclared");
    if (has(lot, "importPermit")) refuse("hasImportPermit");
  }
  const { procedure, reference } = startOf(declaration);
  const starts = declaration.particulars.billNumbers.flatMap((number) =>
    store.automaticStarts.ofBill(number, declaration.system === "air" ? "import" : ""),
  );
  if (starts.some((start) => start.procedure === procedure && start.reference !== reference))
    refuse("otherDeclarationWaits");
}

/** Goods in storage may have left the cargo records, which keep their approval. */
export function currentLot(context: Lodging, declaration: ImportDeclaration, number: string): Lot {
  const { refuse } = context;
  const lot = findLot(context, declaration.system, number) ?? refuse("noCargoToDeclare");
  if (lot.houses === "sorted") refuse("declaredAsParts");
  if (!isOutline(declaration) && isParent(lot)) refuse("declaredAsParts");
  return lot.hasEnded && !kindOf(declaration).outOf ? refuse("noCargoToDeclare") : lot;
}

/** What a real declaration needs of its cargo, which it gives. */
export function checkCargo(context: Lodging, declaration: ImportDeclaration): Lot[] {
  const { refuse } = context;
  const lots = declaration.particulars.billNumbers.map((number) => currentLot(context, declaration, number));
  for (const lot of lots) {
    const isInPlace = lot.storedAt === declaration.bondedArea || lot.hasEnded;
    if (!isInPlace && !declaration.precedesCargo) refuse("notInDeclaredArea");
    if (lot.kind !== "import") refuse("notImportCargo");
    for (const hold of HOLDS) if (has(lot, hold)) refuse(hold);
  }
  if (isOutline(declaration)) return lots;

  const { outOf } = kindOf(declaration);
  if (outOf && !lots.every((lot) => has(lot, outOf))) refuse("notApprovedForStorage");
  if (lots.some((lot) => isDecidedOtherwise(declaration, lot))) refuse("leftOrdinaryBond");
  if (!declaration.precedesCargo && lots.some((lot) => has(lot, "transportDeclared"))) refuse("inTransport");
  checkAgreement(context, declaration, lots);
  return lots;
}

function checkAgreement({ refuse }: Lodging, declaration: ImportDeclaration, lots: readonly Lot[]): void {
  const { packages, packageUnit } = declaration.particulars;
  if (lots.some((lot) => arrivesOtherwise(declaration, lot))) refuse("arrivalDateDiffers");
  if (lots.some((lot) => !lot.packages)) return;
  const recorded = lots.reduce((total, lot) => total + Number(lot.packages), 0);
  const units = new Set(lots.map((lot) => lot.packageUnit).filter(Boolean));
  // B/Ls in several units are declared in any.
  const isOtherUnit = packageUnit && units.size === 1 && !units.has(packageUnit);
  if (isOtherUnit || (packages && Number(packages) !== recorded)) refuse("packagesDiffer");
}

/** By sea, a date that was typed is never compared. */
export function arrivesOtherwise(
  { system, particulars }: Pick<ImportDeclaration, "system" | "particulars">,
  lot: Lot,
): boolean {
  return (
    system === "air" &&
    Boolean(particulars.arrivalDate && lot.arrivalDate) &&
    particulars.arrivalDate !== lot.arrivalDate
  );
}

/** Something that has happened to its cargo since it was lodged stands in the way of a permit. */
export function isDetained(context: Services, declaration: ImportDeclaration): boolean {
  if (declaration.status !== "declared") return false;
  const isAway = (lot: Lot): boolean =>
    lot.hasEnded ? !kindOf(declaration).outOf : !lot.storedAt && !declaration.precedesCargo;
  const lots = lotsOf(context, declaration);
  return (
    lots.length < declaration.particulars.billNumbers.length ||
    lots.some(
      (lot) => has(lot, ...DETAINING_MARKS) || isParent(lot) || isAway(lot) || isDecidedOtherwise(declaration, lot),
    )
  );
}

const isParent = (lot: Lot): boolean => lot.houses !== "none" || has(lot, "splitParent", "mergeParent");

function isDecidedOtherwise(declaration: ImportDeclaration, lot: Lot): boolean {
  return has(lot, ...DECIDED.filter((mark) => mark !== kindOf(declaration).outOf));
}
