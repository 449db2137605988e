import type { Task } from "../../../store/centre/tasks.js";
import type { Cargo } from "../../../store/common/cargo.js";
import { addDays, daysBetween } from "../../../time/stamp.js";
import { checkLoadingPort } from "../../booking/common/bookings.js";
import { checkUnmarked } from "../../common/marks.js";
import type { Context, Services } from "../../procedure.js";
import { isDeclared } from "./clearance-state.js";
import { describeLot, lotValues, standingExportCargo } from "./export-cargo.js";

type Registering = Context<"ECR" | "RCR">;

/** How long an unused record outlives its planned carry-in. */
const DAYS_TO_LAPSE = 14;

const lapseOf = (billNumber: string): Task => ({ procedure: "ECR", task: "lapse", reference: billNumber });

/** Users may choose numbers too, so one that is taken is passed over. */
export function issueExportNumber({ store }: Services): string {
  for (;;) {
    const billNumber = store.counters.issue("exportCargo");
    if (!store.cargo.find({ billNumber })) return billNumber;
  }
}

/** Keeps what ECR or RCR says of a lot, and tells the areas that are to expect it. */
export function planLot(
  context: Registering,
  billNumber: string,
  description: Parameters<typeof describeLot>[2],
): void {
  const { input, sender, today, store, pick } = context;
  if (input.loadingPort) checkLoadingPort(context, input.loadingPort);
  const formerAreas = store.exportLots.of(billNumber).plannedAreas;
  const cargo = describeLot(context, billNumber, description);
  store.exportLots.update(cargo, pick("carryInPlan", input));

  const planned = input.plannedCarryInDate;
  const daysAhead = planned ? Math.max(daysBetween(today, planned), 0) : 0;
  const dueAt = planned && `${addDays(today, daysAhead + DAYS_TO_LAPSE + 1)}0000`;
  if (dueAt) store.tasks.schedule({ ...lapseOf(billNumber), user: sender.code, dueAt });
  else store.tasks.cancel(lapseOf(billNumber));
  announce(context, cargo, [...formerAreas, ...input.plannedAreas]);
}

/** The input's lot, if the sender has registered it and it is still only a plan. */
export function ownPlannedLot(context: Registering): Cargo {
  const { input, sender, store, refuse } = context;
  const cargo = standingExportCargo(context, input.exportNumber);
  const { registrant } = store.exportLots.of(cargo.billNumber);
  if (registrant && registrant !== sender.code) refuse("otherLotRegistrant");
  if (hasMoved(context, cargo)) refuse("lotCarriedIn");
  checkUnmarked(context, cargo.billNumber, ["onHold"]);
  return cargo;
}

export function deleteLot(context: Registering, cargo: Cargo): void {
  if (isDeclared(context, cargo.billNumber)) context.refuse("lotDeclared");
  announce(context, cargo, context.store.exportLots.of(cargo.billNumber).plannedAreas);
  removeLot(context, cargo);
}

/** Removes a lot that nothing has used. */
export function lapse(context: Services, billNumber: string): void {
  const { store } = context;
  const cargo = store.cargo.find({ billNumber });
  if (cargo?.kind !== "export" || hasMoved(context, cargo) || isDeclared(context, billNumber)) return;
  if (!store.marks.has(billNumber, "onHold") && store.transports.ofBill(billNumber).length === 0)
    removeLot(context, cargo);
}

function hasMoved({ store }: Services, { billNumber, carriedInAt }: Cargo): boolean {
  return Boolean(carriedInAt) || store.stowage.containersHolding(billNumber).length > 0;
}

function removeLot({ store }: Services, cargo: Cargo): void {
  const { importBillNumber } = store.exportLots.of(cargo.billNumber);
  store.marks.remove({ number: importBillNumber, mark: "reshipmentRegistered" });
  store.tasks.cancel(lapseOf(cargo.billNumber));
  store.cargo.remove(cargo);
}

function announce(context: Registering, cargo: Cargo, areas: readonly string[]): void {
  const { input, registry, send } = context;
  const managers = areas.map((area) => registry.bondedAreas.get(area)?.manager);
  send.expectedLot(managers, { ...lotValues(context, cargo), processType: input.processType || "9" });
}
