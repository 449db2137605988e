import type { Cargo } from "../../store/cargo.js";
import type { Stamp } from "../../time/stamp.js";
import type { Services } from "../procedure.js";

/** Where and when cargo came in. */
export interface Arrival {
  readonly area: string;
  readonly at: Stamp;
}

/** Cargo moves only through this module, so that the reports of carry-ins and carry-outs miss nothing. */
export function enterArea(context: Services, billNumber: string, { area, at }: Arrival): Cargo {
  const { store } = context;
  if (store.cargo.get({ billNumber }).storedAt !== area) {
    leaveArea(context, billNumber, at);
    store.movements.insert({ billNumber, area, direction: "in", movedAt: at });
  }
  return store.cargo.update({ billNumber }, { storedAt: area, carriedInAt: at });
}

export function leaveArea({ now, store }: Services, billNumber: string, at = now): void {
  const { storedAt: area } = store.cargo.get({ billNumber });
  if (!area) return;
  store.movements.insert({ billNumber, area, direction: "out", movedAt: at });
  store.cargo.update({ billNumber }, { storedAt: "" });
}

/** Undoes a carry-out. */
export function returnToArea({ store }: Services, billNumber: string, area: string): void {
  store.movements.undoCarryOut(billNumber);
  store.cargo.update({ billNumber }, { storedAt: area });
}
