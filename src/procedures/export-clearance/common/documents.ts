import type { DeclaredCargo, ExportDocument } from "../../../generated/layouts.js";
import type { ExportDeclaration } from "../../../store/export-clearance/export-declarations.js";
import { addDays, dayOf } from "../../../time/stamp.js";
import { mainLineOf, sum } from "../../common/clearance/money.js";
import { headValues } from "../../common/clearance/values.js";
import type { Draft, Services } from "../../procedure.js";
import { findLot } from "./lots.js";

/** A permit approves the bonded transport to the port too, for this many days more. */
const TRANSPORT_DAYS = 7;

/** All that any copy, permit or notice shows of a declaration. */
export function exportValues(context: Services, declaration: ExportDeclaration): Draft<ExportDocument & DeclaredCargo> {
  const { particulars, assessment, bondedArea } = declaration;
  const exporter = context.registry.clearance.identify(particulars.exporter);
  const values = assessment.values.map(BigInt);
  const mainLine = particulars.lines[mainLineOf(values)];
  const permitDate = dayOf(declaration.permittedAt);
  return {
    ...particulars,
    ...headValues(context, declaration),
    bondedArea,
    exporter,
    traderName: exporter.name,
    mainItemCode: mainLine?.itemCode.slice(0, 4),
    goods: mainLine?.goods,
    carriedIn: Boolean(findLot(context, declaration)?.areas.length),
    declaredValue: values.length > 0 && String(sum(values)),
    exchangeRates: assessment.exchangeRates,
    transportStart: permitDate,
    transportEnd: permitDate && addDays(permitDate, TRANSPORT_DAYS),
    lines: particulars.lines.map((line, index) => ({
      ...line,
      lineNumber: index + 1,
      value: assessment.values[index],
    })),
  };
}

/** The managers of the areas that hold the cargo, or else of the declared one. */
export function keepersOf(context: Services, declaration: ExportDeclaration): (string | undefined)[] {
  const { areas = [] } = findLot(context, declaration) ?? {};
  return (areas.length > 0 ? areas : [declaration.bondedArea]).map(
    (area) => context.registry.bondedAreas.get(area)?.manager,
  );
}
