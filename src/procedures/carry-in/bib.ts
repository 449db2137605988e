import { arrivalValues, isForCustoms, recordAccident } from "../common/carry-in.js";
import { customsOverArea } from "../common/customs.js";
import {
  arrivalAt,
  carryInFromOutside,
  checkOutsideVessel,
  checkOutsideVoyage,
  registerOutsideBill,
  warnOfCarryInMoment,
} from "../common/from-outside.js";
import type { Arrival } from "../common/movements.js";
import { checkBillIsNew } from "../common/new-cargo.js";
import { ownBondedArea } from "../common/operators.js";
import { accessTo } from "../common/storage-places.js";
import { purgeOf } from "../house-cargo/common/sorting.js";
import { type Context, defineProcedure } from "../procedure.js";

export const carryInOutsideCargo = defineProcedure("BIB", (context) => {
  const { input, refuse, send, pick } = context;
  const arrival = arrivalAt(input.bondedArea || ownBondedArea(context), input);
  if (!accessTo(context, arrival.area)) refuse("placeOfAnother");
  checkOutsideVoyage(context, input);
  admitBill(context, arrival);
  checkOutsideVessel(context, input.vessel);

  registerOutsideBill(context, input, pick("outsideBill", input));
  const cargo = carryInFromOutside(context, input.billNumber, arrival);
  const report = pick("accidentReport", input);
  recordAccident(context, input.billNumber, arrival.area, report);
  if (isForCustoms(report)) {
    const accident = { ...arrivalValues(cargo, arrival), ...report, transportNumber: input.approvals[0] };
    send.accident(customsOverArea(context, arrival.area), accident);
  }
  warnOfCarryInMoment(context, input, [cargo]);
});

/** The B/L must be new, or a house that no sorting will bring in any more. */
function admitBill(context: Context<"BIB">, arrival: Arrival): void {
  const { input, store, refuse } = context;
  const house = store.houses.find(input);
  if (!house || house.sortedAt) {
    checkBillIsNew(context, input);
  } else if (house.masterBillNumber) {
    if (!store.cargo.get({ billNumber: house.masterBillNumber }).deleted) refuse("houseAwaitsSorting");
    store.houses.update(house, { sortedAt: arrival.at });
  } else {
    store.tasks.cancel(purgeOf(house));
    store.houses.remove(house);
  }
}
