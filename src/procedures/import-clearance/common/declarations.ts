import type { Task } from "../../../store/centre/tasks.js";
import type { ImportDeclaration } from "../../../store/import-clearance/import-declarations.js";
import { checkMayLodge } from "../../common/clearance/access.js";
import { checkUnlodged, findDeclaration, taskOf, UNLODGED } from "../../common/clearance/life-cycle.js";
import { shortPort } from "../../common/clearance/values.js";
import type { Checking, Services } from "../../procedure.js";

export const startOf = (declaration: ImportDeclaration): Task => taskOf("IDC", "start", declaration);
export const resumptionOf = (declaration: ImportDeclaration): Task => taskOf("IDC", "resume", declaration);
export const purgeOf = (declaration: ImportDeclaration): Task => taskOf("IDA", "purge", declaration);

/** It was registered in the table of 0.1.0, so it says only what cargo needs to know. */
export const isOutline = ({ particulars }: ImportDeclaration): boolean => particulars.lines.length === 0;

export function findImport(context: Checking<"noSuchDeclaration">, declarationNumber: string): ImportDeclaration {
  return completed(context, findDeclaration(context, context.store.importDeclarations, declarationNumber));
}

/** An outline is stored without particulars. */
export function completed({ pick }: Services, stored: ImportDeclaration): ImportDeclaration {
  if ("lines" in (stored.particulars as object)) return stored;
  const { kind, bondedArea, billNumber, dischargePort } = stored;
  const known = { kind, bondedArea, billNumbers: [billNumber], dischargePort: shortPort(dischargePort) };
  const assessment = { lines: [], taxes: [], taxTotal: "0", exchangeRates: [], rates: "" };
  return { ...stored, particulars: pick("importParticulars", known), assessment };
}

export function updateImport(
  context: Services,
  declaration: ImportDeclaration,
  changes: Partial<ImportDeclaration>,
): ImportDeclaration {
  return completed(context, context.store.importDeclarations.update(declaration, changes));
}

export function unlodgeImport(context: Services, declaration: ImportDeclaration): void {
  updateImport(context, declaration, { ...UNLODGED, wasPreliminary: false, precedesCargo: false });
}

export function checkCorrectable(
  context: Checking<"notRegistrant" | "lodgedAlready">,
  declaration: ImportDeclaration,
): void {
  checkMayLodge(context, declaration);
  checkUnlodged(context, declaration);
}
