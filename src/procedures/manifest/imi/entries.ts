import type { Blocks } from "../../../generated/layouts.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../../store/manifest/manifest-containers.js";
import type { Stretch } from "../../../store/manifest/manifest-entry.js";
import { isSameCall } from "../../common/ports.js";
import type { Draft, Services } from "../../procedure.js";
import { containersOfBill } from "../common/entry-states.js";
import { nextPage } from "./pages.js";
import { type Inquiry, maySee } from "./scope.js";
import { billValues, containerValues, headingOf } from "./values.js";

/** A position in type D is one of these and a number, since a carrier's B/Ls come before its empty containers. */
const [AMONG_BILLS, AMONG_EMPTIES] = ["B", "C"];

/** A B/L, which fills a page, or an empty container. */
type Row = ManifestBill | ManifestContainer;

const isBill = (row: Row): row is ManifestBill => "billNumber" in row;

/** IMI 4(4)(B), 4(5)(B) and 5(5) */
export function showEntries(inquiry: Inquiry): void {
  const { sender, send } = inquiry;
  const rows = nextPage(inquiry, {
    output: "entries",
    ifNone: "noEntries",
    seek: (stretch) => seekEntries(inquiry, stretch),
    positionOf: (row) => (isBill(row) ? AMONG_BILLS + row.billNumber : AMONG_EMPTIES + row.containerNumber),
    sectionOf: (row) => (isBill(row) ? row.billNumber : ""),
  });
  const [first] = rows;
  if (isBill(first)) {
    send.entries(sender.code, entryValues(inquiry, first));
  } else {
    const containers = rows.flatMap((row) => (isBill(row) ? [] : containerValues(inquiry, row)));
    send.entries(sender.code, { ...headingOf(inquiry, first.carrier), containers });
  }
}

function seekEntries({ store }: Services, stretch: Stretch): Row[] {
  const after = stretch.after.slice(1);
  if (stretch.after.startsWith(AMONG_EMPTIES))
    return store.manifestContainers.inStretch({ ...stretch, after }, "empty");
  // One row beyond the page's B/L is enough to tell that more remains.
  const bills = store.manifestBills.inStretch({ ...stretch, after, limit: 2 }, "all");
  if (bills.length > 1) return bills;
  return [...bills, ...store.manifestContainers.inStretch({ ...stretch, after: "" }, "empty")];
}

/** IMI 4(4)(C) and 5(7) */
export function showBill(inquiry: Inquiry): void {
  const { input, sender, store, refuse, send } = inquiry;
  if (!store.cargo.find(input)) refuse("billWithoutCargo");
  const bill =
    store.manifestBills.ofBill(input.billNumber).find((entry) => isSameCall(entry, input)) ?? refuse("billOfOtherCall");
  if (!maySee(inquiry, bill)) refuse(sender.role === "agent" ? "billNotOfAgent" : "billNotOfCarrier");
  if (sender.role === "yard" && bill.operator !== sender.code) refuse("billNotOfYard");
  const namesCarrier = input.carrier && (sender.role === "yard" || sender.role === "customs");
  if (namesCarrier && bill.carrier !== input.carrier) refuse("billNotOfNamedCarrier");

  send.bill(sender.code, entryValues(inquiry, bill));
}

function entryValues(inquiry: Inquiry, bill: ManifestBill): Draft<Blocks["manifestEntryStatus"]> {
  return {
    ...billValues(inquiry, bill),
    ...headingOf(inquiry, bill.carrier),
    containers: containersOfBill(inquiry, bill).map((container) => containerValues(inquiry, container)),
  };
}
