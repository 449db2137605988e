import type { ExportDeclaration } from "../../../store/export-clearance/export-declarations.js";
import { classify, type Examination, isToBeInspected } from "../../common/clearance/life-cycle.js";
import { sum } from "../../common/clearance/money.js";
import { officeOf } from "../../common/clearance/office.js";
import type { Sending, Services } from "../../procedure.js";
import { exportValues, keepersOf } from "./documents.js";

type Inspecting = Sending<{ exportInspection: "SZZ223" }>;

export function classOfExport(context: Services, declaration: ExportDeclaration): Examination {
  const { declarant, bondedArea, cargoNumber, particulars, assessment } = declaration;
  const { exporter, licences, lines, finalDestination, consigneeCountry } = particulars;
  const country = finalDestination.slice(0, 2) || consigneeCountry;
  const facts = {
    direction: "export",
    declarant,
    bondedArea,
    traders: [exporter.code, exporter.name],
    cargoNumbers: [cargoNumber],
    value: sum(assessment.values.map(BigInt)),
    lines: lines.map(({ itemCode, goods }) => ({ itemCode, goods, country })),
  } as const;
  return classify(context, declaration, facts, licences.length > 0 || lines.some(({ dutyRelief }) => dutyRelief));
}

export function announceExportClass(
  context: Inspecting & Sending<{ exportCopy: "SZZ221" }>,
  declaration: ExportDeclaration,
): void {
  context.send.exportCopy(
    [declaration.declarant, officeOf(context, declaration).user],
    exportValues(context, declaration),
  );
  announceInspection(context, declaration);
}

export function announceInspection(context: Inspecting, declaration: ExportDeclaration): void {
  if (!isToBeInspected(declaration) || declaration.awaitsCargo) return;
  context.send.exportInspection(keepersOf(context, declaration), exportValues(context, declaration));
}
