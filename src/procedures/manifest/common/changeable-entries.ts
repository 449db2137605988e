import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../../store/manifest/manifest-containers.js";
import type { ManifestKey } from "../../../store/manifest/manifests.js";
import { EMPTY } from "../../common/containers.js";
import { checkUnmarked, RELEASING_MARKS } from "../../common/marks.js";
import { isSameCall } from "../../common/ports.js";
import type { Checking, Services } from "../../procedure.js";

/** A B/L or, if that is blank, empty containers. */
interface Naming extends ManifestKey {
  readonly billNumber: string;
  readonly containers: readonly { readonly containerNumber: string }[];
}

/** What a correction or a recall is about: a B/L, or empty containers. */
export interface NamedEntries {
  readonly bill: ManifestBill | undefined;
  readonly empties: readonly ManifestContainer[];
}

const DECLARING_MARKS = ["transportDeclared", "importDeclared", "reshipmentDeclared", "shipsideClearance"] as const;

type Blocking = "correctionPending" | "manualHandling" | "onHold";
type Finding =
  "billUnknown" | "entryBillUnlisted" | "entryContainerUnknown" | "entryContainerFull" | "entryContainerUnlisted";
type Changing = Finding | Blocking | "containerOnHold" | "entryContainersMixed";

/** The checks of CMF11, which CMF01 makes too. */
export function findBeforeSubmission(
  context: Checking<Changing | "manifestSubmitted" | "entryOfNextPort">,
  naming: Naming,
): NamedEntries {
  const { store, refuse } = context;
  const entries = find(context, naming);
  if (store.manifests.get(naming).submittedAt) refuse("manifestSubmitted");
  if (entries.bill?.enteredWith === "CMF03") refuse("entryOfNextPort");
  checkFree(context, entries);
  return entries;
}

/** The checks of CMF12, which CMF02 makes too. */
export function findAfterSubmission(
  context: Checking<Changing | "entryNotSubmitted" | "entryDeclared" | "entryEnded">,
  naming: Naming,
): NamedEntries {
  const { store, refuse } = context;
  const entries = find(context, naming);
  const { submittedAt } = store.manifests.get(naming);
  if (!submittedAt) refuse("entryNotSubmitted");
  checkFree(context, entries);
  if (isDeclared(context, naming.billNumber)) refuse("entryDeclared");
  // A transport loses its mark when it arrives. One from before this manifest was another port's.
  if (store.transports.ofBill(naming.billNumber).some(({ approvedAt }) => approvedAt >= submittedAt))
    refuse("entryDeclared");
  if (entries.bill) checkNotEnded(context, naming);
  return entries;
}

export function isDeclared({ store }: Services, billNumber: string): boolean {
  return store.marks.has(billNumber, ...DECLARING_MARKS, ...RELEASING_MARKS);
}

/** A record that has ended, or has been handed to the air system, is no longer the carrier's to change. */
function checkNotEnded({ store, refuse }: Checking<"entryEnded">, bill: { readonly billNumber: string }): void {
  if (store.cargo.get(bill).deleted || store.marks.has(bill.billNumber, "switchedToAir")) refuse("entryEnded");
}

function find({ store, refuse }: Checking<Finding>, naming: Naming): NamedEntries {
  if (naming.billNumber || naming.containers.length === 0) {
    if (!store.cargo.find(naming)) refuse("billUnknown");
    return { bill: store.manifestBills.find(naming) ?? refuse("entryBillUnlisted"), empties: [] };
  }
  const empties = naming.containers.map(({ containerNumber }, index) => {
    const record = store.containers.find({ containerNumber }) ?? refuse("entryContainerUnknown", index);
    if (record.emptyOrFull !== EMPTY) refuse("entryContainerFull", index);
    return store.manifestContainers.find({ ...naming, containerNumber }) ?? refuse("entryContainerUnlisted", index);
  });
  return { bill: undefined, empties };
}

function checkFree(
  context: Checking<Blocking | "containerOnHold" | "entryContainersMixed">,
  entries: NamedEntries,
): void {
  const { bill, empties } = entries;
  if (bill) checkBillFree(context, bill.billNumber);
  for (const [index, { containerNumber, temporaryLanding }] of empties.entries()) {
    checkUnmarked(context, containerNumber, ["containerOnHold"], index);
    if (temporaryLanding !== empties[0]?.temporaryLanding) context.refuse("entryContainersMixed", index);
  }
}

export function checkBillFree(context: Checking<Blocking>, billNumber: string): void {
  checkUnmarked(context, billNumber, ["correctionPending", "manualHandling", "onHold"]);
}

/** The entry from which a B/L goes on to `next`: its last temporary landing before that call. */
export function findLanding(
  context: Checking<"billUnknown" | "entryEnded" | "entryNotLanded" | "entryLandingUnsubmitted">,
  next: ManifestKey & { readonly billNumber: string },
): ManifestBill {
  const { store, refuse } = context;
  if (!store.cargo.find(next)) refuse("billUnknown");
  const entries = store.manifestBills.ofBill(next.billNumber);
  const position = entries.findIndex((entry) => isSameCall(entry, next));
  const earlier = position < 0 ? entries : entries.slice(0, position);
  const landing = earlier.findLast(({ temporaryLanding }) => temporaryLanding) ?? refuse("entryNotLanded");
  if (!store.manifests.get(landing).submittedAt) refuse("entryLandingUnsubmitted");
  checkNotEnded(context, next);
  return landing;
}
