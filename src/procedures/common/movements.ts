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
export interface Leaving extends Omit<Arrival, "area"> {
  readonly permitNumber?: string | undefined;
}

/** Cargo moves only through this module, so that the reports of carry-ins and carry-outs miss nothing. */
export function enterArea(context: Services, billNumber: string, arrival: Arrival): Cargo {
  const { store } = context;
  const { area, at } = arrival;
  const cargo = store.cargo.get({ billNumber });
  if (cargo.storedAt !== area) {
    if (cargo.storedAt) recordMovement(context, cargo, "out", { ...arrival, area: cargo.storedAt });
    recordMovement(context, cargo, "in", arrival);
    if (cargo.kind === "export") store.lotParts.forgetStored(billNumber);
  }
  return store.cargo.update({ billNumber }, { storedAt: area, carriedInAt: at });
}

export function leaveArea(context: Services, billNumber: string, leaving: Leaving = { at: context.now }): void {
  const cargo = context.store.cargo.get({ billNumber });
  if (!cargo.storedAt) return;
  recordMovement(context, cargo, "out", { ...leaving, area: cargo.storedAt });
  if (cargo.kind === "export") context.store.lotParts.forgetStored(billNumber);
  context.store.cargo.update(cargo, { storedAt: "" });
}

/** Undoes a carry-out. */
export function returnToArea({ store }: Services, billNumber: string, area: string): void {
  store.movements.undoCarryOut(billNumber);
  store.cargo.update({ billNumber }, { storedAt: area });
}

/** For a part of an export lot, which moves on its own. `cargo` has the quantities that moved. */
export function recordMovement(
  context: Services,
  cargo: Cargo,
  direction: Movement["direction"],
  move: Arrival & Leaving,
): void {
  const { now, store, registry } = context;
  const { area, at, transportNumber = "", permitNumber = "" } = move;
  const outside = store.outsideArrivals.find(cargo);
  const paperApprovals =
    outside && store.movements.ofBill(cargo.billNumber).length === 0
      ? outside.approvals
      : exportPermitOf(context, cargo);
  const grounds = { transportNumber, permitNumber, paperApprovals };
  store.movements.insert({ area, direction, movedAt: at, recordedAt: now, ...grounds, ...cargo });
  scheduleReport(context, cargo.kind === "export" ? "G02" : "G01", registry.bondedAreas.get(area)?.manager);
}

/** An export permit includes the approval of the bonded transport to the port. */
function exportPermitOf({ store }: Services, { billNumber, kind }: Cargo): string[] {
  if (kind !== "export") return [];
  const permits = store.marks
    .on(billNumber)
    .filter(({ mark }) => mark === "exportPermit" || mark === "reshipmentPermit");
  return permits.map(({ reference }) => reference);
}
