import type { Cargo } from "../../store/common/cargo.js";
import { enterArea } from "../common/movements.js";
import { checkBillIsNew } from "../common/new-cargo.js";
import { type Context, defineProcedure, type Services } from "../procedure.js";
import { holdCorrection } from "./common/corrections.js";
import { findCancellable } from "./common/outside-carry-in.js";

export const cancelOutsideCarryIn = defineProcedure("BIX", (context) => {
  const { input } = context;
  const { billNumber, newBillNumber, reason, explanation } = input;
  const cargo = findCancellable(context);

  const pending = newBillNumber ? renumber(context, cargo, newBillNumber) : end(context, cargo);
  const formerBillNumber = newBillNumber && billNumber;
  holdCorrection(context, pending, cargo.storedAt, { reason, explanation, formerBillNumber });
  return input;
});

function renumber(context: Context<"BIX">, cargo: Cargo, billNumber: string): Cargo {
  const { store } = context;
  checkBillIsNew(context, { ...cargo, billNumber });
  store.cargo.save({ ...cargo, billNumber, storedAt: "" });
  store.outsideArrivals.insert({ ...store.outsideArrivals.get(cargo), billNumber });
  for (const containerNumber of store.stowage.containersHolding(cargo.billNumber)) {
    store.stowage.save({ billNumber, containerNumber });
  }
  if (cargo.kind === "export") store.exportLots.save({ ...store.exportLots.of(cargo.billNumber), billNumber });
  store.marks.move(cargo.billNumber, billNumber);
  store.cargo.remove(cargo);
  return enterArea(context, billNumber, { area: cargo.storedAt, at: cargo.carriedInAt });
}

function end({ now, store }: Services, cargo: Cargo): Cargo {
  const { billNumber } = cargo;
  for (const containerNumber of store.stowage.containersHolding(billNumber)) {
    store.stowage.remove({ billNumber, containerNumber });
    if (store.stowage.billsIn(containerNumber).length > 0) continue;
    store.containers.update({ containerNumber }, { deleted: true, storedAt: "", updatedAt: now });
  }
  for (const movement of store.movements.ofBill(billNumber)) store.movements.remove(movement);
  store.outsideArrivals.update(cargo, { cancelled: true });
  return store.cargo.update(cargo, { deleted: true });
}
