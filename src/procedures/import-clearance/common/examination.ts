import type { ImportDeclaration } from "../../../store/import-clearance/import-declarations.js";
import { classify, type Examination, isToBeInspected } from "../../common/clearance/life-cycle.js";
import { sum } from "../../common/clearance/money.js";
import { officeOf } from "../../common/clearance/office.js";
import type { Sending, Services } from "../../procedure.js";
import { importValues, keepersOf } from "./documents.js";
import { markLots, unmarkLots } from "./lots.js";

/** Licences and claims for relief have originals, which customs must see even in class 1. */
export function classOfImport(context: Services, declaration: ImportDeclaration): Examination {
  const { declarant, bondedArea, particulars, assessment } = declaration;
  const { importer, billNumbers, licences, lines } = particulars;
  const claimsRelief = lines.some(({ dutyRelief, taxes }) => dutyRelief || taxes.some(({ relief }) => relief));
  const facts = {
    direction: "import",
    declarant,
    bondedArea,
    traders: [importer.code, importer.name],
    cargoNumbers: billNumbers,
    value: sum(assessment.lines.map(({ customsValue }) => BigInt(customsValue))),
    lines: lines.map(({ itemCode, goods, origin }) => ({ itemCode, goods, country: origin })),
  } as const;
  return classify(context, declaration, facts, licences.length > 0 || claimsRelief);
}

/** Sends the copy that shows the class. Of a real declaration, the cargo and its keeper learn it too. */
export function announceClass(
  context: Sending<{ importCopy: "SZZ203"; importInspection: "SAD488" }>,
  declaration: ImportDeclaration,
): void {
  const { send } = context;
  const values = importValues(context, declaration);
  send.importCopy([declaration.declarant, officeOf(context, declaration).user], values);
  if (declaration.status !== "declared") return;
  showExamination(context, declaration);
  if (isToBeInspected(declaration)) send.importInspection(keepersOf(context, declaration), values);
}

export function showExamination(context: Services, declaration: ImportDeclaration): void {
  unmarkLots(context, declaration, "inspectionOrdered", "examinationDone");
  if (declaration.examinedAt) markLots(context, declaration, "examinationDone");
  else if (isToBeInspected(declaration)) markLots(context, declaration, "inspectionOrdered");
}
