import type { Cargo } from "../../../store/common/cargo.js";
import { billNumbersOf } from "../../../store/import-clearance/import-declarations.js";
import { correctCargo } from "../../common/carry-in.js";
import { enterArea } from "../../common/movements.js";
import { unpack } from "../../transport/common/on-the-road.js";
import { announceArrival } from "./findings.js";
import { type Arriving, checkUnit, confirmUnit, type Unit } from "./units.js";

/** Kind E, 5(4). The cargo has been declared, so nothing starts. */
export function arriveAfterInspection(context: Arriving, unit: Unit): void {
  const { arrival } = context;
  const declared = checkUnit(context, unit, () => checkDeclared(context, unit)) ?? [];
  for (const { billNumber } of declared) {
    confirmUnit(context, unit, billNumber);
    // One count cannot be shared among several B/Ls.
    if (declared.length === 1) correctCargo(context, billNumber, unit);
    unpack(context, billNumber, arrival);
    announceArrival(context, enterArea(context, billNumber, arrival));
  }
}

function checkDeclared(context: Arriving, unit: Unit): Cargo[] {
  const { store, refuse } = context;
  const declaration = store.importDeclarations.byNumber(unit.number) ?? refuse("declarationUnknown", unit.index);
  return billNumbersOf(declaration).map((billNumber) => checkInspected(context, unit, billNumber));
}

/** 4(5). Containers that are on the road with no transport have left for inspection. */
function checkInspected({ arrival, store, refuse }: Arriving, { index }: Unit, billNumber: string): Cargo {
  const cargo = store.cargo.find({ billNumber }) ?? refuse("declaredBillUnknown", index);
  if (cargo.storedAt === arrival.area) refuse("inspectedCarriedIn", index);
  const [containerNumber = ""] = store.stowage.containersHolding(cargo.billNumber);
  const carryOut = store.carryOuts.find({ number: containerNumber }) ?? refuse("notSentToInspection", index);
  if (store.marks.has(cargo.billNumber, "transportDeclared")) refuse("notSentToInspection", index);
  if (carryOut.destination !== arrival.area) refuse("inspectedToElsewhere", index);
  return cargo;
}
