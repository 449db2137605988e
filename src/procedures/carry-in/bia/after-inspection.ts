import type { Cargo } from "../../../store/common/cargo.js";
import { correctCargo } from "../../common/carry-in.js";
import { enterArea } from "../../common/movements.js";
import { unpack } from "../../transport/common/on-the-road.js";
import { announceArrival } from "./findings.js";
import { type Arriving, checkUnit, confirmUnit, type Unit } from "./units.js";

/** Kind E, 5(4). The cargo has been declared, so nothing starts. */
export function arriveAfterInspection(context: Arriving, unit: Unit): void {
  const { arrival } = context;
  const cargo = checkUnit(context, unit, () => checkInspected(context, unit));
  if (!cargo) return;

  confirmUnit(context, unit, cargo.billNumber);
  correctCargo(context, cargo.billNumber, unit);
  unpack(context, cargo.billNumber, arrival);
  announceArrival(context, enterArea(context, cargo.billNumber, arrival));
}

/** 4(5). Containers that are on the road with no transport have left for inspection. */
function checkInspected({ arrival, store, refuse }: Arriving, { number, index }: Unit): Cargo {
  const declaration =
    store.importDeclarations.byNumber(number) ?? refuse("declarationUnknown", index);
  const cargo = store.cargo.find(declaration) ?? refuse("declaredBillUnknown", index);
  if (cargo.storedAt === arrival.area) refuse("inspectedCarriedIn", index);
  const [containerNumber = ""] = store.stowage.containersHolding(cargo.billNumber);
  const carryOut = store.carryOuts.find({ number: containerNumber }) ?? refuse("notSentToInspection", index);
  if (store.marks.has(cargo.billNumber, "transportDeclared")) refuse("notSentToInspection", index);
  if (carryOut.destination !== arrival.area) refuse("inspectedToElsewhere", index);
  return cargo;
}
