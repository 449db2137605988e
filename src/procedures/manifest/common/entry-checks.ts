import type { ManifestEntry } from "../../../generated/layouts.js";
import type { ContainerRecord } from "../../../store/common/containers.js";
import type { ManifestKey, PortCall } from "../../../store/manifest/manifests.js";
import { addCountedDays } from "../../../time/calendar.js";
import { dayOf } from "../../../time/stamp.js";
import { checkBlanketApproval } from "../../common/blanket-approvals.js";
import { checkCargoItems } from "../../common/cargo-items.js";
import { checkActsForCarrier, checkOceanCarrier } from "../../common/carriers.js";
import { EMPTY, FULL, MAX_BILLS_PER_CONTAINER, warnOfCheckDigit } from "../../common/containers.js";
import { resolveDestinations } from "../../common/destinations.js";
import { areaOfOperator, checkOperator, NO_OPERATOR } from "../../common/operators.js";
import { isInJapan, isSameCall } from "../../common/ports.js";
import type { Checking, Services, Warn } from "../../procedure.js";
import { waitsForNextPort } from "./next-port.js";

const MAX_CARRIERS = 20;
const MAX_OPERATORS = 5;
const MAX_ENTRIES = 9999;
/** 一定期間: the whole days that must lie between an export container's last procedure and its import. */
const DAYS_AFTER_EXPORT = 4;

type KeyRule = "houseCarrier" | "portNotInJapan" | "otherCarrier" | "noAgency";
type ContentRule = "fullWithoutBill" | "transitWithoutLanding";
type ItemRule =
  | KeyRule
  | ContentRule
  | "operatorNotYard"
  | "transitWithoutDestination"
  | "yenWithDecimals"
  | "deliveryPlaceUnknown"
  | "finalDestinationUnknown";
type ItemWarning = "checkDigit" | "deliveryPlaceReplaced" | "finalDestinationReplaced";

/** Checks the sender and the items against each other, and gives the entry as it is to be kept. */
export function checkEntryItems(
  context: Checking<ItemRule> & { warn: Warn<ItemWarning> },
  entry: ManifestEntry,
): ManifestEntry {
  checkManifestKey(context, entry);
  checkOperator(context, entry.operator);
  checkCargoItems(context, entry);
  return { ...checkEntryContent(context, entry), ...resolveDestinations(context, entry) };
}

export function checkManifestKey(context: Checking<KeyRule>, key: ManifestKey): void {
  checkOceanCarrier(context, key.carrier);
  if (!isInJapan(key.dischargePort)) context.refuse("portNotInJapan");
  checkActsForCarrier(context, key);
}

/** The checks that an advance filing has not been through. It gives the entry with each container marked full or empty. */
export function checkEntryContent(
  context: Checking<ContentRule> & { warn: Warn<"checkDigit"> },
  entry: ManifestEntry,
): ManifestEntry {
  const { refuse } = context;
  if (entry.transitStart && !entry.temporaryLanding) refuse("transitWithoutLanding");

  const emptyOrFull = entry.billNumber ? FULL : EMPTY;
  const containers = entry.containers.map((container, index) => {
    if (container.emptyOrFull && container.emptyOrFull !== emptyOrFull) refuse("fullWithoutBill", index);
    warnOfCheckDigit(context, container.containerNumber, index);
    return { ...container, emptyOrFull };
  });
  return { ...entry, containers };
}

type ContainerRule =
  "containerListed" | "tooManyBillsInContainer" | "containerAtOtherPort" | "containerJustExported" | "containerInUse";

/** Checks each container against its record. A container that holds the entry's B/L already is passed over. */
export function checkEntryContainers(context: Checking<ContainerRule>, entry: ManifestEntry): void {
  const { today, store, refuse } = context;
  for (const [index, { containerNumber }] of entry.containers.entries()) {
    const bills = store.stowage.billsIn(containerNumber);
    if (bills.includes(entry.billNumber)) continue;
    const listed = store.manifestContainers.ofContainer(containerNumber).find((other) => isSameCall(other, entry));
    if (listed) {
      const isShared = entry.billNumber && listed.emptyOrFull === FULL && !listed.dischargedAt;
      if (!isShared || listed.carrier !== entry.carrier || listed.operator !== entry.operator)
        refuse("containerListed", index);
      if (bills.length >= MAX_BILLS_PER_CONTAINER) refuse("tooManyBillsInContainer", index);
    }
    const record = store.containers.find({ containerNumber });
    if (!record || isFree(context, record)) continue;
    if (waitsForNextPort(record, entry)) {
      if (hasOtherNextPort(context, record, entry)) refuse("containerInUse", index);
      continue;
    }
    if (record.kind === "export") {
      if (today <= addCountedDays(dayOf(record.updatedAt), DAYS_AFTER_EXPORT)) refuse("containerJustExported", index);
    } else {
      if (record.dischargePort !== entry.dischargePort) refuse("containerAtOtherPort", index);
      if (!listed || !isSameCall(record, entry)) refuse("containerInUse", index);
    }
  }
}

/** A temporarily landed container goes on to one call, where it ends its voyage. */
function hasOtherNextPort({ store }: Services, record: ContainerRecord, entry: ManifestEntry): boolean {
  const awaited = store.manifestContainers
    .ofContainer(record.containerNumber)
    .filter(
      ({ dischargedAt, temporaryLanding, operator }) => !dischargedAt && !temporaryLanding && operator !== NO_OPERATOR,
    );
  return !entry.temporaryLanding && awaited.some((other) => !isSameCall(other, entry) && !isSameCall(other, record));
}

/** An ended record frees its number at once, but one that has sailed for export only after the period of 4(5)③. */
function isFree({ store }: Services, record: ContainerRecord): boolean {
  return record.deleted && !(record.kind === "export" && store.loadedContainers.last(record)?.kind === "export");
}

export function checkEntryBlanket(
  context: Checking<"blanketUnknown" | "blanketOfAnother" | "blanketExpired" | "blanketFromElsewhere">,
  { blanketApproval, operator }: Pick<ManifestEntry, "blanketApproval" | "operator">,
): void {
  if (blanketApproval)
    checkBlanketApproval(context, blanketApproval, areaOfOperator(context, operator), { inAdvance: true });
}

/** The limits of a vessel and its call. Check them once the entries are stored: a refusal undoes those. */
export function checkCallLimits(
  context: Checking<"tooManyCarriers" | "tooManyOperators" | "tooManyEntries">,
  call: PortCall,
): void {
  const { store, refuse } = context;
  if (store.manifestShares.carriersAboard(call) > MAX_CARRIERS) refuse("tooManyCarriers");
  checkOperatorLimit(context, call);
  checkEntryLimit(context, call);
}

export function checkEntryLimit({ store, refuse }: Checking<"tooManyEntries">, call: PortCall): void {
  if (store.manifestShares.entriesAboard(call) > MAX_ENTRIES) refuse("tooManyEntries");
}

export function checkOperatorLimit({ store, refuse }: Checking<"tooManyOperators">, call: PortCall): void {
  const operators = store.manifestShares.atCall(call).map(({ operator }) => operator);
  if (new Set(operators.filter((operator) => operator !== NO_OPERATOR)).size > MAX_OPERATORS)
    refuse("tooManyOperators");
}
