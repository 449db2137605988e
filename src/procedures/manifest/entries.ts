import type { Container, Landing, ManifestEntry } from "../../generated/layouts.js";
import type { ContainerRecord } from "../../store/containers.js";
import type { ManifestBill } from "../../store/manifest-bills.js";
import type { ManifestContainer } from "../../store/manifest-containers.js";
import type { Entry } from "../../store/manifest-entry.js";
import type { ManifestKey } from "../../store/manifests.js";
import type { Sending, Services } from "../procedure.js";
import { preliminaryStartOf } from "../shared/automatic-starts.js";
import { EMPTY } from "../shared/containers.js";
import { NO_OPERATOR } from "../shared/operators.js";
import { isSameCall } from "../shared/ports.js";

const NOT_LANDED = { temporaryLanding: "", landingReason: "", landingDays: "", landingNumber: "" };

/** Puts a B/L with its containers, or a set of empty containers, on a manifest, or writes over what stands there. */
export function saveEntry(context: Sending<{ arrivalDeclaration: "SZZ100" }>, entry: ManifestEntry): void {
  const { store } = context;
  saveManifest(context, entry);
  const bill = entry.billNumber ? saveBill(context, entry) : undefined;
  const landingNumber = bill?.landingNumber ?? landingNumberFor(context, entry);
  for (const container of entry.containers) {
    saveContainer(context, entry, container, landingNumber);
    if (bill) store.stowage.save({ billNumber: bill.billNumber, containerNumber: container.containerNumber });
  }
  if (bill) reviewPreliminaryDeclaration(context, entry);
}

/** Opens a manifest if need be. Until it is submitted, each entry brings its voyage and arrival date up to date. */
export function saveManifest(
  { sender, store }: Services,
  entry: ManifestKey & Pick<ManifestEntry, "voyage" | "operatorVoyage" | "arrivalDate">,
): void {
  const { voyage, operatorVoyage, arrivalDate } = entry;
  const manifest = store.manifests.find(entry) ?? store.manifests.insert({ ...entry, registrant: sender.code });
  const given = Object.entries({ voyage, operatorVoyage, arrivalDate }).filter(([, value]) => value);
  if (!manifest.submittedAt) store.manifests.update(manifest, Object.fromEntries(given));
}

function saveBill(context: Services, entry: ManifestEntry): ManifestBill {
  const { procedure, store, pick } = context;
  const known = store.manifestBills.find(entry);
  const kind = entry.temporaryLanding ? "temporaryLanding" : "import";
  store.cargo.save({ ...entry, kind, text: pick("cargoText", entry), ...(known ? {} : { origin: procedure }) });
  const bill = store.manifestBills.save({
    ...entry,
    ...enteredBy(context, known),
    landingNumber: landingNumberFor(context, entry, known),
  });
  store.declaredDetails.remove(bill);
  // A carrier's correction leaves what MFA has added, unless it brings a transport of its own or changes the kind of cargo.
  const keepsAdded =
    known?.transitWith === "MFA" &&
    known.temporaryLanding === entry.temporaryLanding &&
    !entry.blanketApproval &&
    !entry.transitStart;
  return keepsAdded
    ? store.manifestBills.update(bill, { blanketApproval: known.blanketApproval })
    : saveTransit(context, bill, entry);
}

/** Keeps a B/L's blanket approval or transit, for OLC to declare once the cargo is discharged. Blank items cancel it. */
export function saveTransit(
  context: Services,
  bill: ManifestBill,
  items: Pick<ManifestEntry, "blanketApproval" | "transitStart">,
): ManifestBill {
  const { procedure, store, pick } = context;
  const transitWith = items.blanketApproval || items.transitStart ? procedure : "";
  const saved = store.manifestBills.update(bill, {
    blanketApproval: items.blanketApproval,
    transit: pick("transit", items),
    transitWith,
  });
  if (isSameCall(store.cargo.get(bill), bill)) awaitTransit(context, saved, context.sender.code);
  return saved;
}

/** A B/L waits for one transport at a time: that of the call which it is at. */
function awaitTransit({ store }: Services, { billNumber, transitWith }: ManifestBill, user: string): void {
  const task = { procedure: "OLC", task: "startFromManifest", reference: billNumber };
  store.automaticStarts.cancel(task);
  if (transitWith) store.automaticStarts.insert({ ...task, billNumber, user, moment: "I" });
}

/** Hands cargo that CMF03 has sent on over to the call of its next entry. */
export function switchCargoToNextPort(context: Services, bill: ManifestBill): void {
  const { store } = context;
  const { vessel, voyage, carrier, dischargePort, dischargePortSuffix } = store.manifests.get(bill);
  const kind = bill.temporaryLanding ? "temporaryLanding" : "import";
  store.cargo.update(bill, {
    vessel,
    voyage,
    carrier,
    dischargePort,
    dischargePortSuffix,
    operator: bill.operator,
    kind,
  });
  awaitTransit(context, bill, bill.transitWith === "MFA" ? bill.detailsBy : bill.registrant);
}

function saveContainer(context: Services, entry: ManifestEntry, container: Container, landingNumber: string): void {
  const { now, store } = context;
  const { vessel, carrier, dischargePort, dischargePortSuffix } = entry;
  const key = { containerNumber: container.containerNumber, vessel, carrier, dischargePort, dischargePortSuffix };
  const known = store.manifestContainers.find(key);
  const bills = known ? store.stowage.billsIn(container.containerNumber) : [];
  const others = bills.filter((billNumber) => billNumber !== entry.billNumber);
  // What one B/L says of a shared container does not undo what another has said.
  const joins = others.length > 0 && others.length === bills.length;
  const listExclusion = Boolean(container.listExclusion || (joins && known?.listExclusion));
  const isLanded =
    entry.temporaryLanding && others.every((billNumber) => store.cargo.get({ billNumber }).kind !== "import");
  const listed = store.manifestContainers.save({
    text: container,
    listExclusion,
    emptyOrFull: container.emptyOrFull,
    operator: entry.operator,
    loadingPort: entry.loadingPort,
    ...key,
    ...enteredBy(context, known),
    ...(isLanded ? landingOf(entry, known?.landingNumber || landingNumber) : NOT_LANDED),
  });
  const record = store.containers.find(container);
  if (known && record && isSameCall(record, entry)) {
    store.containers.update(record, { ...container, listExclusion, kind: kindOf(listed), updatedAt: now });
  } else if (!record || !waitsForNextPort(record, entry)) {
    store.containers.renew(recordOf(context, listed));
  }
}

/** An empty container that lies temporarily landed at another port gets a next-port record, and keeps its own. */
export function waitsForNextPort(
  record: ContainerRecord,
  entry: Pick<ManifestEntry, "billNumber" | "dischargePort">,
): boolean {
  const isLanded = !record.deleted && record.kind === "temporaryLanding" && record.emptyOrFull === EMPTY;
  return isLanded && !entry.billNumber && record.dischargePort !== entry.dischargePort;
}

/** Switches a container's record to its next-port record. What it holds stays in it. */
export function switchToNextPort(context: Services, listed: ManifestContainer): ContainerRecord {
  const atSea = { storedAt: "", carriedInAt: "", boundFor: "", deleted: false };
  return context.store.containers.save({ ...recordOf(context, listed), ...atSea });
}

function recordOf(
  { now }: Services,
  listed: ManifestContainer,
): Pick<ContainerRecord, "containerNumber"> & Partial<ContainerRecord> {
  return { origin: listed.enteredWith, kind: kindOf(listed), updatedAt: now, ...listed.text, ...listed };
}

const kindOf = ({ temporaryLanding }: Entry): ContainerRecord["kind"] =>
  temporaryLanding ? "temporaryLanding" : "import";

function landingOf({ temporaryLanding, landingReason, landingDays }: Landing, landingNumber: string): Partial<Entry> {
  return { temporaryLanding, landingReason, landingDays, landingNumber };
}

function enteredBy(
  { procedure, sender }: Services,
  known: Entry | undefined,
): Pick<Entry, "registrant" | "enteredWith"> {
  return { registrant: known?.registrant ?? sender.code, enteredWith: known?.enteredWith ?? procedure };
}

export function landingNumberFor({ store }: Services, entry: Landing, known?: Entry): string {
  return entry.temporaryLanding ? known?.landingNumber || store.counters.issue("temporaryLanding") : "";
}

type PlacedBill = ManifestKey &
  Pick<ManifestEntry, "billNumber" | "operator" | "temporaryLanding"> & {
    readonly containers: readonly Pick<Container, "containerNumber">[];
  };

/** A declaration that cannot start on or before this arrival falls back to carry-in. The yard hears of one that can. */
export function reviewPreliminaryDeclaration(
  context: Sending<{ arrivalDeclaration: "SZZ100" }>,
  entry: PlacedBill,
): void {
  const { store, send } = context;
  const start = preliminaryStartOf(context, entry.billNumber);
  if (!start) return;
  const isOtherPort = start.dischargePort !== entry.dischargePort;
  const hasYard = entry.containers.length > 0 && entry.operator !== NO_OPERATOR;
  const fallsBack =
    start.moment === "U" ? isOtherPort || !hasYard : start.moment === "G" && isOtherPort && !entry.temporaryLanding;
  if (fallsBack) store.automaticStarts.update(start, { moment: "Z" });
  else if (start.moment === "U")
    send.arrivalDeclaration(entry.operator, { ...entry, declarationNumber: start.reference });
}
