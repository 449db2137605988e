import type { Cargo } from "../../store/common/cargo.js";
import type { Movement } from "../../store/common/movements.js";
import type { Stamp } from "../../time/stamp.js";
import type { Services } from "../procedure.js";
import { scheduleReport } from "./due-reports.js";

/** Where and when cargo came in. */
export interface Arrival {
  readonly area: string;
  readonly at: Stamp;
  /** The bonded transport that brought it. */
  readonly transportNumber?: string | undefined;
}

/** When cargo left, and under which transport or permit. */
interface Leaving extends Omit<Arrival, "area"> {
  readonly permitNumber?: string | undefined;
}

/** Cargo moves only through this module, so that the reports of carry-ins and carry-outs miss nothing. */
export function enterArea(context: Services, billNumber: string, arrival: Arrival): Cargo {
  const { store } = context;
  const { area, at } = arrival;
  const cargo = store.cargo.get({ billNumber });
  if (cargo.storedAt !== area) {
    if (cargo.storedAt) record(context, cargo, "out", { ...arrival, area: cargo.storedAt });
    record(context, cargo, "in", arrival);
  }
  return store.cargo.update({ billNumber }, { storedAt: area, carriedInAt: at });
}

export function leaveArea(context: Services, billNumber: string, leaving: Leaving = { at: context.now }): void {
  const cargo = context.store.cargo.get({ billNumber });
  if (!cargo.storedAt) return;
  record(context, cargo, "out", { ...leaving, area: cargo.storedAt });
  context.store.cargo.update(cargo, { storedAt: "" });
}

/** Undoes a carry-out. */
export function returnToArea({ store }: Services, billNumber: string, area: string): void {
  store.movements.undoCarryOut(billNumber);
  store.cargo.update({ billNumber }, { storedAt: area });
}

function record(context: Services, cargo: Cargo, direction: Movement["direction"], move: Arrival & Leaving): void {
  const { now, store, registry } = context;
  const { area, at, transportNumber = "", permitNumber = "" } = move;
  const outside = store.outsideArrivals.find(cargo);
  const paperApprovals = outside && store.movements.ofBill(cargo.billNumber).length === 0 ? outside.approvals : [];
  const grounds = { transportNumber, permitNumber, paperApprovals };
  store.movements.insert({ area, direction, movedAt: at, recordedAt: now, ...grounds, ...cargo });
  scheduleReport(context, cargo.kind === "export" ? "G02" : "G01", registry.bondedAreas.get(area)?.manager);
}
