import type { Cargo } from "../../store/cargo.js";
import type { Movement } from "../../store/movements.js";
import type { Stamp } from "../../time/stamp.js";
import type { Services } from "../procedure.js";
import { scheduleReport } from "./due-reports.js";

/** Where and when cargo came in. */
export interface Arrival {
  readonly area: string;
  readonly at: Stamp;
}

/** Cargo moves only through this module, so that the reports of carry-ins and carry-outs miss nothing. */
export function enterArea(context: Services, billNumber: string, { area, at }: Arrival): Cargo {
  const { store } = context;
  const cargo = store.cargo.get({ billNumber });
  if (cargo.storedAt !== area) {
    if (cargo.storedAt) record(context, cargo, "out", { area: cargo.storedAt, at });
    record(context, cargo, "in", { area, at });
  }
  return store.cargo.update({ billNumber }, { storedAt: area, carriedInAt: at });
}

export function leaveArea(context: Services, billNumber: string, at = context.now): void {
  const cargo = context.store.cargo.get({ billNumber });
  if (!cargo.storedAt) return;
  record(context, cargo, "out", { area: cargo.storedAt, at });
  context.store.cargo.update(cargo, { storedAt: "" });
}

/** Undoes a carry-out. */
export function returnToArea({ store }: Services, billNumber: string, area: string): void {
  store.movements.undoCarryOut(billNumber);
  store.cargo.update({ billNumber }, { storedAt: area });
}

function record(context: Services, cargo: Cargo, direction: Movement["direction"], { area, at }: Arrival): void {
  const { now, store, registry } = context;
  store.movements.insert({ area, direction, movedAt: at, recordedAt: now, ...cargo });
  scheduleReport(context, cargo.kind === "export" ? "G02" : "G01", registry.bondedAreas.get(area)?.manager);
}
