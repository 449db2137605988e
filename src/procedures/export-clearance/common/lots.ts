import type { ExportDeclaration } from "../../../store/export-clearance/export-declarations.js";
import { areaOfWholeAwb } from "../../common/automatic-starts.js";
import { mainLineOf } from "../../common/clearance/money.js";
import { fullPort } from "../../common/clearance/values.js";
import { DETAINING_MARKS } from "../../common/marks.js";
import { isDeclared, markDeclared, markPermitted, unmarkDeclared } from "../../export/common/clearance-state.js";
import { isReshipment } from "../../export/common/export-cargo.js";
import { isWhollyIn, partsOf } from "../../export/common/lot-parts.js";
import type { Services } from "../../procedure.js";

/** Export cargo, by sea or by air, as a declaration sees it. */
export interface Lot {
  readonly packages: string;
  readonly packageUnit: string;
  /** The areas that hold it, once all of it has come in. */
  readonly areas: readonly string[];
  readonly plannedArea: string;
  readonly isReshipment: boolean;
  readonly isDeclared: boolean;
  readonly isDetained: boolean;
}

type Naming = Pick<ExportDeclaration, "system" | "cargoNumber">;

const HS_DIGITS = 6;
const AIR_RESHIPMENT = "R";

export function findLot(context: Services, { system, cargoNumber }: Naming): Lot | undefined {
  return system === "air" ? findAwb(context, cargoNumber) : findSeaLot(context, cargoNumber);
}

/** Only the packages and their unit are compared. Weight and marks may differ. */
export function differsFrom(lot: Lot, { packages, packageUnit }: Record<"packages" | "packageUnit", string>): boolean {
  const isOtherUnit = packageUnit && lot.packageUnit && packageUnit !== lot.packageUnit;
  return Boolean(isOtherUnit || (packages && Number(packages) !== Number(lot.packages)));
}

/** Tells the cargo record how far its declaration has come. */
export function showOnLot(context: Services, declaration: ExportDeclaration): void {
  const { system, cargoNumber, declarationNumber, status, particulars, assessment } = declaration;
  if (!findLot(context, declaration)) return;
  if (system === "air") {
    const mark = status === "permitted" ? "exportPermit" : "exportDeclared";
    context.store.airMarks.save({ side: "export", awbNumber: cargoNumber, mark });
  } else if (status === "permitted") {
    markPermitted(context, cargoNumber, declarationNumber);
  } else {
    markDeclared(context, cargoNumber, {
      declarationNumber,
      area: declaration.bondedArea,
      hsCode: particulars.lines[mainLineOf(assessment.values.map(BigInt))]?.itemCode.slice(0, HS_DIGITS),
      confirmTo: needsLoadingConfirmation(context, declaration) ? declaration.declarant : "",
    });
  }
}

/** A sea lot is planned for the voyage that a change to its permit has named. */
export function replanLot(context: Services, before: ExportDeclaration, after: ExportDeclaration): void {
  const { store } = context;
  if (after.system === "air" || !findLot(context, after)) return;
  const { cargoNumber: billNumber, particulars } = after;
  for (const key of ["vessel", "loadingPort", "departureDate"] as const) {
    const value = particulars[key];
    if (!value || value === before.particulars[key]) continue;
    const planned = { [key]: key === "loadingPort" ? fullPort(value) : value };
    store.exportLots.save({ billNumber, ...planned });
    store.cargo.update({ billNumber }, planned);
  }
}

export function releaseLot(context: Services, declaration: Naming): void {
  const { system, cargoNumber } = declaration;
  if (system === "air")
    context.store.airMarks.remove({ side: "export", awbNumber: cargoNumber, mark: "exportDeclared" });
  else if (findLot(context, declaration)) unmarkDeclared(context, cargoNumber);
}

/** Foreign cargo and cargo with duty relief or drawback need it, whatever the flag says. */
function needsLoadingConfirmation(context: Services, { cargoNumber, particulars }: ExportDeclaration): boolean {
  const hasRelief = particulars.lines.some(({ dutyRelief }) => dutyRelief);
  return Boolean(particulars.loadingConfirmation) || hasRelief || isReshipment(context, cargoNumber);
}

function findSeaLot(context: Services, billNumber: string): Lot | undefined {
  const { store } = context;
  const cargo = store.cargo.find({ billNumber });
  if (cargo?.kind !== "export" || cargo.deleted) return undefined;
  return {
    packages: cargo.packages,
    packageUnit: cargo.packageUnit,
    areas: isWhollyIn(context, cargo) ? partsOf(context, cargo).map(({ area }) => area) : [],
    plannedArea: cargo.storedAt || (store.exportLots.of(billNumber).plannedAreas[0] ?? ""),
    isReshipment: isReshipment(context, billNumber),
    isDeclared: isDeclared(context, billNumber),
    isDetained: store.marks.has(billNumber, ...DETAINING_MARKS, "splitParent", "mergeParent", "exportByHand"),
  };
}

function findAwb(context: Services, awbNumber: string): Lot | undefined {
  const { store } = context;
  const awb = store.awbs.find({ side: "export", awbNumber });
  if (!awb) return undefined;
  const marks: readonly string[] = store.airMarks.on(awb).map(({ mark }) => mark);
  const holds = [...DETAINING_MARKS, "master", "splitParent", "loaded"];
  const isConfirmed = (mark: string): boolean => mark === "accident" && marks.includes("accidentConfirmed");
  return {
    packages: String(awb.packages),
    packageUnit: "",
    areas: [areaOfWholeAwb(context, awb)].filter(Boolean),
    plannedArea: awb.plannedArea,
    isReshipment:
      awb.details.cargoType === AIR_RESHIPMENT || store.airStock.ofAwb(awb).some((stock) => stock.forReshipment > 0),
    isDeclared: marks.includes("exportDeclared"),
    isDetained: marks.some((mark) => holds.includes(mark) && !isConfirmed(mark)),
  };
}
