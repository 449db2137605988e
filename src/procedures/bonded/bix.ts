import type { Cargo } from "../../store/cargo.js";
import { addCountedDays } from "../../time/calendar.js";
import { addDays, dayOf } from "../../time/stamp.js";
import { type Context, defineProcedure, type Services } from "../procedure.js";
import { checkUnmarked } from "../shared/marks.js";
import { enterArea } from "../shared/movements.js";
import { checkBillIsNew } from "../shared/new-cargo.js";
import { holdCorrection } from "./corrections.js";

const CANCELLABLE = ["BIB", "CYB", "CYD"];
const DAYS_TO_CANCEL = 3;

export const cancelOutsideCarryIn = defineProcedure("BIX", (context) => {
  const { input, sender, today, store, refuse } = context;
  const { billNumber, newBillNumber, reason, explanation } = input;
  const cargo = store.cargo.find(input);
  if (!cargo || cargo.deleted) return refuse("billUnknown");
  const arrival = store.outsideArrivals.find(input);
  if (!arrival || !CANCELLABLE.includes(cargo.origin)) return refuse("notFromOutside");
  if (arrival.registrant !== sender.code) refuse("otherRegistrant");
  const eve = addDays(dayOf(arrival.registeredAt), -1);
  if (today > addCountedDays(eve, DAYS_TO_CANCEL)) refuse("tooLate");
  checkUnmarked(context, billNumber, ["correctionPending"]);
  if (isBuiltOn(context, billNumber)) refuse("cargoBuiltOn");

  const pending = newBillNumber ? renumber(context, cargo, newBillNumber) : end(context, cargo);
  const formerBillNumber = newBillNumber && billNumber;
  holdCorrection(context, pending, cargo.storedAt, { reason, explanation, formerBillNumber });
  return input;
});

/** An accident is the only state that the carry-in itself leaves. */
function isBuiltOn({ store }: Services, billNumber: string): boolean {
  const uses = [
    store.marks.on(billNumber).filter(({ mark }) => mark !== "accident"),
    store.automaticStarts.ofBill(billNumber),
    store.transports.ofBill(billNumber),
    store.houses.ofMaster(billNumber),
    store.handlings.ofBill(billNumber),
    store.manifestBills.ofBill(billNumber),
  ];
  return store.movements.hasLeft(billNumber) || uses.some((rows) => rows.length > 0);
}

function renumber(context: Context<"BIX">, cargo: Cargo, billNumber: string): Cargo {
  const { store } = context;
  checkBillIsNew(context, { ...cargo, billNumber });
  store.cargo.save({ ...cargo, billNumber, storedAt: "" });
  store.outsideArrivals.insert({ ...store.outsideArrivals.get(cargo), billNumber });
  for (const containerNumber of store.stowage.containersHolding(cargo.billNumber)) {
    store.stowage.save({ billNumber, containerNumber });
  }
  store.marks.move(cargo.billNumber, billNumber);
  store.cargo.remove(cargo);
  return enterArea(context, billNumber, { area: cargo.storedAt, at: cargo.carriedInAt });
}

function end({ now, store }: Services, cargo: Cargo): Cargo {
  const { billNumber } = cargo;
  for (const containerNumber of store.stowage.containersHolding(billNumber)) {
    store.stowage.remove({ billNumber, containerNumber });
    if (store.stowage.billsIn(containerNumber).length > 0) continue;
    store.containers.update({ containerNumber }, { deleted: true, updatedAt: now });
  }
  store.outsideArrivals.update(cargo, { cancelled: true });
  return store.cargo.update(cargo, { deleted: true });
}
