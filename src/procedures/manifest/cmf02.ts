import { isDeepStrictEqual } from "node:util";
import type { ManifestEntry } from "../../generated/layouts.js";
import type { ManifestBill } from "../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../store/manifest/manifest-containers.js";
import { announceHouseNotices } from "../advance-filing/common/advance-notices.js";
import { reviewCargo } from "../advance-filing/common/review.js";
import { passOnCorrection } from "../carry-in/common/passing-on.js";
import { customsAtPort } from "../common/customs.js";
import { placeMark } from "../common/marks.js";
import { checkBillIsNew } from "../common/new-cargo.js";
import { isSameCall } from "../common/ports.js";
import { exact } from "../common/quantities.js";
import { findVessel } from "../common/vessels.js";
import { type Context, defineProcedure } from "../procedure.js";
import { findAfterSubmission, type NamedEntries } from "./common/changeable-entries.js";
import { saveEntry } from "./common/entries.js";
import { checkSameOperator, correctEntries, withdrawEntries } from "./common/entry-changes.js";
import { checkCallLimits, checkEntryBlanket, checkEntryContainers, checkEntryItems } from "./common/entry-checks.js";
import { containersOfBill, hasLeftVessel, isOnList } from "./common/entry-states.js";
import { voyageAsEntered } from "./common/entry-voyages.js";
import { announceLandings, isNewLanding } from "./common/landing-notices.js";
import { startLateDeclarations } from "./common/preliminary-declarations.js";
import { entryOfBill } from "./common/recalled-entries.js";

export const correctAfterSubmission = defineProcedure("CMF02", (context) => {
  const { input, store, refuse, send } = context;
  if (!findVessel(context, input.vessel)) refuse("vesselUnknown");
  const arrivalDate = input.arrivalDate || (store.manifests.find(input)?.arrivalDate ?? "");
  const entry = checkEntryItems(context, { ...input, arrivalDate });

  if (input.processType === "2") add(context, entry);
  else change(context, entry);

  const pending = store.marks.has(entry.billNumber, "correctionPending");
  send.correctionReport(customsAtPort(context, entry.dischargePort), { ...input, pending });
  const bill = store.manifestBills.find(entry);
  if (!bill) return;
  reviewCargo(context, [bill]);
  announceHouseNotices(context, [bill]);
});

function add(context: Context<"CMF02">, entry: ManifestEntry): void {
  const { store, refuse } = context;
  if (entry.billNumber && !entry.billNumber.startsWith(entry.carrier)) refuse("billPrefixWrong");
  if (!store.manifests.find(entry)?.submittedAt) refuse("entryNotSubmitted");
  checkBillIsNew(context, entry);
  checkEntryContainers(context, entry);
  checkEntryBlanket(context, entry);

  saveEntry(context, entry);
  checkCallLimits(context, entry);
  followUp(context, entry);
}

/** Does for an entry what DMF and PID have done for the rest of its manifest. */
function followUp(context: Context<"CMF02">, entry: ManifestEntry, before?: NamedEntries): void {
  const { store } = context;
  const manifest = store.manifests.get(entry);
  const bill = store.manifestBills.find(entry);
  if (bill) {
    if (isNewLanding(bill, before?.bill)) announceLandings(context, manifest, [bill], []);
    startLateDeclarations(context, bill);
  } else {
    const empties = entry.containers.map((container) => store.manifestContainers.get({ ...entry, ...container }));
    announceLandings(
      context,
      manifest,
      [],
      empties.filter((listed, index) => isNewLanding(listed, before?.empties[index])),
    );
  }
}

function change(context: Context<"CMF02">, entry: ManifestEntry): void {
  const { input, store, refuse } = context;
  const entries = findAfterSubmission(context, entry);
  checkSameOperator(context, entries, entry);
  const { bill, empties } = entries;
  const containers = bill ? containersOfBill(context, bill) : empties;
  const isFixed =
    (bill && hasLeftVessel(bill)) ||
    containers.some(hasLeftVessel) ||
    store.manifestBills.ofBill(entry.billNumber).length > 1;

  if (input.processType === "1") {
    if (isFixed) refuse("entryFixed");
    withdrawEntries(context, entries, entry);
  } else if (isFixed) {
    correctDescription(context, bill ?? refuse("entryFixed"), entry);
  } else {
    const isCleared = (listed: ManifestContainer): boolean => !listed.temporaryLanding && isOnList(context, listed);
    if (entry.temporaryLanding && containers.some(isCleared)) refuse("entryCleared");
    correctEntries(context, entries, entry);
    followUp(context, entry, entries);
  }
}

/** Cargo that has begun to move keeps its containers, its landing and its transport. */
function correctDescription(context: Context<"CMF02">, bill: ManifestBill, entry: ManifestEntry): void {
  const { store, refuse, pick } = context;
  const before = entryOfBill(context, bill);
  const fixedPart = (items: ManifestEntry): unknown => [
    items.containers.toSorted((one, other) => (one.containerNumber < other.containerNumber ? -1 : 1)),
    items.blanketApproval,
    [items.temporaryLanding, items.landingReason, exact(items.landingDays)],
    pick("transit", items),
  ];
  if (!isDeepStrictEqual(fixedPart(before), fixedPart(entry))) refuse("entryFixed");

  const { voyage, loadingPort, arrivalDate } = entry;
  const cargo = store.cargo.get(bill);
  const ofCall = isSameCall(cargo, bill) ? { voyage, arrivalDate } : {};
  store.cargo.update(bill, {
    loadingPort,
    text: pick("cargoText", entry),
    ...pick("goodsDescription", entry),
    ...ofCall,
  });
  passOnCorrection(context, cargo);
  store.manifestBills.update(bill, { asEntered: voyageAsEntered(entry, store.manifests.get(bill)) });
  for (const listed of containersOfBill(context, bill)) store.manifestContainers.update(listed, { loadingPort });
  store.declaredDetails.remove(bill);
  if (bill.dischargedAt && !isDeepStrictEqual(goodsOf(context, before), goodsOf(context, entry))) {
    placeMark(context, bill.billNumber, "correctionPending");
  }
}

/** With the quantities by value, so that 1000.000 is no change of 1000. */
function goodsOf({ pick }: Context<"CMF02">, entry: ManifestEntry): object {
  const { packages, grossWeight, netWeight, volume, ...words } = pick("goodsDescription", entry);
  return { words, quantities: [packages, grossWeight, netWeight, volume].map(exact) };
}
