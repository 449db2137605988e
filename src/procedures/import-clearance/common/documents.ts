import type { DeclaredCargo, ImportDocument, TaxDemand } from "../../../generated/layouts.js";
import type { ImportDeclaration } from "../../../store/import-clearance/import-declarations.js";
import { mainLineOf } from "../../common/clearance/money.js";
import { headValues } from "../../common/clearance/values.js";
import type { Draft, Services } from "../../procedure.js";
import { isSpecial } from "./kinds.js";
import { lotsOf } from "./lots.js";

/** The first sheet has the common part and one line, and each further one three lines. */
const LINES_PER_SHEET = 3;

type Values = ImportDocument & DeclaredCargo & TaxDemand & { securityNumbers: string[] };

/** All that any copy, permit or notice shows of a declaration. */
export function importValues(context: Services, declaration: ImportDeclaration): Draft<Values> {
  const { registry } = context;
  const { particulars, assessment, payment } = declaration;
  const importer = registry.clearance.identify(particulars.importer);
  const mainLine = particulars.lines[mainLineOf(assessment.lines.map(({ customsValue }) => BigInt(customsValue)))];
  const isSecured = payment === "secured" || declaration.status === "released";
  return {
    ...particulars,
    ...assessment,
    ...headValues(context, declaration),
    section: (isSpecial(declaration.kind) && particulars.specialSection) || particulars.section,
    importer,
    traderCode: importer.code,
    traderName: importer.name,
    mainItemCode: mainLine?.itemCode.slice(0, 4),
    goods: mainLine?.goods,
    realDeclaration: declaration.wasPreliminary && declaration.status !== "preliminary",
    storageOffice: registry.officeOverArea(declaration.bondedArea)?.code,
    securedAmount: isSecured && assessment.taxTotal,
    sheetCount: 1 + Math.ceil((particulars.lines.length - 1) / LINES_PER_SHEET),
    lineCount: particulars.lines.length,
    lines: particulars.lines.map((line, index) => ({ ...line, ...assessment.lines[index], lineNumber: index + 1 })),
  };
}

/** The managers of the declared bonded area, and of any other in which the cargo now lies. */
export function keepersOf(context: Services, declaration: ImportDeclaration): (string | undefined)[] {
  const areas = [declaration.bondedArea, ...lotsOf(context, declaration).map(({ storedAt }) => storedAt)];
  return areas.map((area) => context.registry.bondedAreas.get(area)?.manager);
}
