import type { DischargePeriod } from "../../../generated/layouts.js";
import type { ContainerRecord } from "../../../store/common/containers.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../../store/manifest/manifest-containers.js";
import type { Entry } from "../../../store/manifest/manifest-entry.js";
import type { ManifestShare } from "../../../store/manifest/manifest-shares.js";
import type { PortCall } from "../../../store/manifest/manifests.js";
import { noticeOn } from "../../advance-filing/common/advance-notices.js";
import { EMPTY } from "../../common/containers.js";
import { checkUnmarked } from "../../common/marks.js";
import type { Arrival } from "../../common/movements.js";
import { ownBondedArea } from "../../common/operators.js";
import { isSameCall } from "../../common/ports.js";
import { waitsForNextPort } from "../../manifest/common/next-port.js";
import type { Context, Services } from "../../procedure.js";

export type Discharging = Context<"PKI" | "PKK">;

/** What the sender is to discharge on a port call, for one carrier or, if that is blank, for all. */
export function checkShares({ sender, store, refuse }: Discharging, call: PortCall, carrier = ""): ManifestShare[] {
  const shares = store.manifestShares.atCall(call).filter((share) => ["", share.carrier].includes(carrier));
  if (shares.length === 0) refuse("manifestUnknown");
  const own = shares.filter(({ operator }) => operator === sender.code);
  if (own.length === 0) refuse("notTheDischarger");
  return own;
}

/** The cargo comes into the sender's bonded area when the discharge ends. */
export function checkArrival(context: Discharging, period: DischargePeriod): Arrival {
  const { startDate, startTime, endDate, endTime } = period;
  const area = ownBondedArea(context);
  if (endDate + (endTime || startTime) < startDate + startTime) context.refuse("dischargeEndsEarly");
  return { area, at: endDate + (endTime || "0000") };
}

/** PKI 4(4)① to ⑤ and 4(5). */
export function checkContainer(
  context: Discharging,
  record: ContainerRecord | undefined,
  entry: ManifestContainer,
): void {
  if (isSentOn(entry) && holdsCargoOf(context, entry)) return;
  if (!record || !isAtPreviousPort(context, record, entry)) checkAboard(context, record, entry);
  else checkUnmarked(context, entry.containerNumber, ["containerAccident", "containerOnHold"]);
}

export function checkAboard({ sender, refuse }: Discharging, known: ContainerRecord | undefined, call: PortCall): void {
  const record = known && !known.deleted ? known : refuse("containerWithoutRecord");
  if (record.kind === "export") refuse("containerForExport");
  if (record.operator !== sender.code) refuse("containerOfOtherYard");
  if (record.vessel !== call.vessel) refuse("containerOnOtherVessel");
  if (!isSameCall(record, call)) refuse("containerForOtherCall");
}

/** What CMF03 has entered counts for more than the records, which may still show an earlier port or an earlier CMF03. */
export const isSentOn = ({ enteredWith }: Entry): boolean => enteredWith === "CMF03";

function holdsCargoOf({ store }: Services, entry: ManifestContainer): boolean {
  const bills = store.stowage.billsIn(entry.containerNumber);
  return bills.some((billNumber) => store.manifestBills.find({ ...entry, billNumber }));
}

/** An empty container's record still shows a landing that came before this entry, which is thus its next-port record. */
function isAtPreviousPort({ store }: Services, record: ContainerRecord, entry: ManifestContainer): boolean {
  if (entry.emptyOrFull !== EMPTY || !waitsForNextPort(record, { billNumber: "", ...entry })) return false;
  const entries = store.manifestContainers.ofContainer(entry.containerNumber);
  const placeOf = (call: PortCall): number => entries.findIndex((other) => isSameCall(other, call));
  return placeOf(record) < placeOf(entry);
}

/** PKI 4(6), for a B/L in a container that is being discharged. */
export function checkStowedCargo(context: Discharging, container: ManifestContainer, billNumber: string): ManifestBill {
  const bill =
    context.store.manifestBills.find({ ...container, billNumber }) ?? context.refuse("containerPartlySentOn");
  checkCargo(context, bill, "containerNotReloaded");
  return bill;
}

/** PKI 4(6) */
export function checkCargo(
  context: Discharging,
  bill: ManifestBill,
  notReloaded: "containerNotReloaded" | "billNotReloaded",
): void {
  const { store, refuse } = context;
  if (store.marks.has(bill.billNumber, "shipsideClearance")) refuse("clearedAtShipside");
  const entries = store.manifestBills.ofBill(bill.billNumber);
  const previous = entries[entries.findIndex((entry) => isSameCall(entry, bill)) - 1];
  if (previous && !previous.loadedAt) refuse(notReloaded);
  if (noticeOn(context, bill.billNumber)) refuse("dischargeUnderNotice");
}
