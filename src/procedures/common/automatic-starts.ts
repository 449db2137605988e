import type { AirCargo, AwbKey } from "../../store/air/awbs.js";
import type { AutomaticStart, Moment } from "../../store/common/automatic-starts.js";
import type { Services } from "../procedure.js";
import { importingManifestOf } from "./clearance/onward-imports.js";

/** Carry-in starts whatever has not started earlier. */
const STARTED_BY = {
  submission: ["G"],
  arrival: ["U", "G"],
  carryIn: ["I", "Z", "U", "G", "X"],
} as const satisfies Record<string, readonly Moment[]>;

/** Tells the tasks that wait for a B/L what has happened to it. Each starts once the last of its B/Ls has come. */
export function runAutomaticStarts(
  context: Services,
  event: keyof typeof STARTED_BY,
  billNumber: string,
  area = "",
  keepsWaiting?: (start: AutomaticStart) => boolean,
): void {
  const { store } = context;
  if (event !== "carryIn" && waitsForImportingPort(context, billNumber, event)) return;
  const starts = store.automaticStarts.ofBill(billNumber).filter((start) => !keepsWaiting?.(start));
  startWaiting(context, starts, event, area);
}

/** The declaration of temporarily landed cargo heeds only the DMF and PID of the port that imports it. */
function waitsForImportingPort(context: Services, billNumber: string, event: "submission" | "arrival"): boolean {
  const cargo = context.store.cargo.find({ billNumber });
  if (cargo?.kind !== "temporaryLanding") return false;
  const manifest = importingManifestOf(context, cargo);
  return !(event === "submission" ? manifest?.submittedAt : manifest?.arrivalConfirmedAt);
}

/** The same for an AWB, which has come when all its parts lie in one bonded area. */
export function runAirStarts(context: Services, key: AwbKey): void {
  const { store } = context;
  const starts = store.automaticStarts.ofBill(key.awbNumber, key.side);
  const area = starts.length > 0 && areaOfWholeAwb(context, store.awbs.get(key));
  if (area) startWaiting(context, starts, "carryIn", area);
}

export function areaOfWholeAwb({ store }: Services, awb: AirCargo): string {
  return store.airStock.ofAwb(awb).find(({ stored }) => stored > 0 && stored >= awb.packages)?.area ?? "";
}

function startWaiting(
  { store, now }: Services,
  starts: readonly AutomaticStart[],
  event: keyof typeof STARTED_BY,
  area: string,
): void {
  const moments: readonly Moment[] = STARTED_BY[event];
  for (const start of starts) {
    // A manifest is submitted for a whole port, so only the other events have a bonded area.
    const isElsewhere = event !== "submission" && start.area && start.area !== area;
    if (!moments.includes(start.moment) || isElsewhere) continue;
    const remains = start.moment === "X";
    if (!remains) store.automaticStarts.remove(start);
    if (remains || store.automaticStarts.ofTask(start).length === 0) store.tasks.schedule({ ...start, dueAt: now });
  }
}

/**
 * An accident cancels the declarations and transports that were to start at carry-in, in any bonded area. A preliminary
 * declaration still starts, and so does an application for animal quarantine.
 */
export function cancelAutomaticStarts({ store }: Services, billNumber: string): AutomaticStart[] {
  const cancelled = store.automaticStarts
    .ofBill(billNumber)
    .filter(({ moment, procedure }) => moment === "I" && procedure !== "ZAQ");
  for (const start of cancelled) store.automaticStarts.cancel(start);
  return cancelled;
}

/** The preliminary import declaration that waits for a B/L, if any. */
export function preliminaryStartOf({ store }: Services, billNumber: string): AutomaticStart | undefined {
  return store.automaticStarts.ofBill(billNumber).find(({ moment }) => moment !== "I" && moment !== "X");
}

/** A preliminary declaration that still waits for the vessel or its manifest starts at the carry-in to this area instead. */
export function fallBackToCarryIn(context: Services, billNumber: string, area: string): void {
  const { store } = context;
  const start = preliminaryStartOf(context, billNumber);
  const isImported = store.cargo.get({ billNumber }).kind === "import";
  const fallsBack = start?.moment === "U" || (start?.moment === "G" && isImported);
  if (fallsBack) store.automaticStarts.update(start, { moment: "Z", area });
}

/** 申告状況表示 */
export function declarationStatusOf(context: Services, billNumber: string): string {
  if (context.store.marks.has(billNumber, "importDeclared")) return "H";
  const { moment = "" } = preliminaryStartOf(context, billNumber) ?? {};
  // The item has no value for a declaration that does not start by itself.
  return moment === "T" ? "" : moment;
}
