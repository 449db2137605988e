import { isDeepStrictEqual } from "node:util";
import type { ManifestEntry } from "../../generated/layouts.js";
import type { ManifestBill } from "../../store/manifest/manifest-bills.js";
import { announceHouseNotices } from "../advance-filing/common/advance-notices.js";
import { reviewCargo } from "../advance-filing/common/review.js";
import { runAutomaticStarts } from "../common/automatic-starts.js";
import { customsAtPort } from "../common/customs.js";
import { placeMark } from "../common/marks.js";
import { checkBillIsNew } from "../common/new-cargo.js";
import { findVessel } from "../common/vessels.js";
import { type Context, defineProcedure } from "../procedure.js";
import { findAfterSubmission } from "./common/changeable-entries.js";
import { saveEntry } from "./common/entries.js";
import { checkSameOperator, correctEntries, withdrawEntries } from "./common/entry-changes.js";
import { checkCallLimits, checkEntryBlanket, checkEntryContainers, checkEntryItems } from "./common/entry-checks.js";
import { containersOfBill, hasLeftVessel, isOnList } from "./common/entry-states.js";
import { announceLandings } from "./common/landing-notices.js";
import { entryOfBill } from "./common/recalled-entries.js";

export const correctAfterSubmission = defineProcedure("CMF02", (context) => {
  const { input, store, refuse, send } = context;
  if (!findVessel(context, input.vessel)) refuse("vesselUnknown");
  const entry = checkEntryItems(context, input);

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
  const bills = entry.billNumber ? [store.manifestBills.get(entry)] : [];
  const containers = entry.containers.map((container) => store.manifestContainers.get({ ...entry, ...container }));
  announceLandings(context, store.manifests.get(entry), bills, containers);
  runAutomaticStarts(context, "submission", entry.billNumber);
}

function change(context: Context<"CMF02">, entry: ManifestEntry): void {
  const { input, store, refuse } = context;
  const entries = findAfterSubmission(context, entry);
  checkSameOperator(context, entries, entry);
  const { bill, empties } = entries;
  const containers = bill ? containersOfBill(context, bill) : empties;
  const isFixed =
    (bill && hasLeftVessel(bill)) ||
    containers.some((listed) => hasLeftVessel(listed) || isOnList(context, listed)) ||
    store.manifestBills.ofBill(entry.billNumber).length > 1;

  if (input.processType === "1") {
    if (isFixed) refuse("entryFixed");
    withdrawEntries(context, entries, entry);
  } else if (isFixed) {
    correctDescription(context, bill ?? refuse("entryFixed"), entry);
  } else {
    correctEntries(context, entries, entry);
  }
}

/** Cargo that has begun to move keeps its containers, its landing and its transport. */
function correctDescription(context: Context<"CMF02">, bill: ManifestBill, entry: ManifestEntry): void {
  const { store, refuse, pick } = context;
  const before = entryOfBill(context, bill);
  const fixedPart = (items: ManifestEntry): unknown => [
    items.containers.toSorted((one, other) => (one.containerNumber < other.containerNumber ? -1 : 1)),
    items.blanketApproval,
    pick("landing", items),
    pick("transit", items),
  ];
  if (!isDeepStrictEqual(fixedPart(before), fixedPart(entry))) refuse("entryFixed");

  const { voyage, loadingPort, arrivalDate } = entry;
  const description = pick("goodsDescription", entry);
  store.cargo.update(bill, { ...description, voyage, loadingPort, arrivalDate, text: pick("cargoText", entry) });
  store.declaredDetails.remove(bill);
  if (bill.dischargedAt && !isDeepStrictEqual(pick("goodsDescription", before), description)) {
    placeMark(context, bill.billNumber, "correctionPending");
  }
}
