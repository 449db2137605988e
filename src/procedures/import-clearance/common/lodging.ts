import type { ImportDeclaration } from "../../../store/import-clearance/import-declarations.js";
import type { Day } from "../../../time/stamp.js";
import type { Checking, Services } from "../../procedure.js";
import { ratesOn } from "./assessment.js";
import { checkCargo, type Lodging } from "./cargo-checks.js";
import { isOutline, updateImport } from "./declarations.js";
import { announceClass, classOfImport } from "./examination.js";
import { markLots, unmarkLots } from "./lots.js";
import { advance } from "./permit.js";
import { columnsOf } from "./registration.js";

export function checkRates(context: Checking<"ratesChanged">, declaration: ImportDeclaration, day: Day): void {
  if (isOutline(declaration)) return;
  if (ratesOn(context, declaration.particulars, day) !== declaration.assessment.rates) context.refuse("ratesChanged");
}

/** Puts a registered change in the place of what it changes. It is classed anew, and its tax asked for anew. */
export function withChange(context: Services, declaration: ImportDeclaration): ImportDeclaration {
  const { change, status } = declaration;
  if (change.declarationNumber === undefined) return declaration;
  if (status === "preliminary") unmarkLots(context, declaration, "preliminaryDeclared");
  if (status === "declared") unmarkLots(context, declaration, "importDeclared", "inspectionOrdered", "examinationDone");
  const changed = { ...declaration, ...columnsOf(context, change), payment: "" } as const;
  const examination = status === "permitted" ? {} : classOfImport(context, changed);
  return context.store.importDeclarations.replace(declaration, { ...changed, ...examination });
}

/** Makes the real declaration (本申告), or makes it again after a change. */
export function lodge(context: Lodging, declaration: ImportDeclaration): void {
  const { now, today } = context;
  const { status, particulars, examinationClass } = declaration;
  const [lot] = checkCargo(context, declaration);
  const declared = updateImport(context, declaration, {
    ...(!examinationClass && classOfImport(context, declaration)),
    status: "declared",
    declaredAt: status === "declared" ? declaration.declaredAt : now,
    listedOn: today,
    particulars: { ...particulars, arrivalDate: particulars.arrivalDate || (lot?.arrivalDate ?? "") },
  });
  markDeclared(context, declared);
  announceClass(context, declared);
  advance(context, declared);
}

export function markDeclared(context: Services, declaration: ImportDeclaration): void {
  unmarkLots(context, declaration, "preliminaryDeclared");
  markLots(context, declaration, "importDeclared");
}
