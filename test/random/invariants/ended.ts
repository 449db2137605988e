import { byBill, byContainer, isCancellation, pairs, written } from "./changes.js";

const isDeleted = ({ deleted }) => deleted;
const hasStatus =
  (...statuses) =>
  ({ status }) =>
    statuses.includes(status);
const field = (key) => (row) => row[key];

/** Records that never change once they have ended. */
const FINAL = [
  ["transports", field("transportNumber"), hasStatus("cancelled", "arrived")],
  ["airTransports", field("transportNumber"), hasStatus("cancelled", "arrived")],
  ["importDeclarations", field("declarationNumber"), hasStatus("void")],
  ["exportDeclarations", field("declarationNumber"), hasStatus("void")],
  ["handlings", field("handlingNumber"), field("cancelledAt")],
  ["loadingLists", field("listNumber"), field("confirmedAt")],
  ["pickupOrders", field("pickupNumber"), hasStatus("ended")],
];

/** A late filing still clears the discrepancy of its B/L. */
const OF_THE_FILING = ["unfiled", "departureUnreported"];

/** Rows that a step writes when it acts on a B/L or a container. */
const TRACES = [
  "marks",
  "movements",
  "carryOuts",
  "transportCargo",
  "handlings",
  "loadedBills",
  "loadedContainers",
  "listedContainers",
  "automaticStarts",
  "storagePermits",
  "collectionNotices",
];

function* ofCargoAndContainers(step, table, numberOf) {
  for (const [was, is] of pairs(step, table, numberOf)) {
    if (!was || !is || !isDeleted(was) || !isDeleted(is)) continue;
    // An empty container that DCX has taken off its list has to be listed again.
    if (step.procedure === "DCL02" && was.emptyOrFull === "4" && !was.listNumber) continue;
    const number = numberOf(is);
    const changed = Object.keys(is).filter((key) => was[key] !== is[key] && !OF_THE_FILING.includes(key));
    if (changed.length > 0) yield `${number} has ended, and yet its ${changed.join(", ")} changed`;
    // Cargo that was released before its permit still gets that.
    const isOwn = (row) =>
      row.mark !== "importPermit" && [row.number, row.billNumber, row.containerNumber].includes(number);
    for (const trace of TRACES) {
      if (written(step, trace).some(isOwn)) yield `${number} has ended, and yet has a new row in ${trace}`;
    }
  }
}

/** Nothing acts on an ended record. Its number may be used again, it may be purged, and its ending may be cancelled. */
export function* endedRecordsRest(step) {
  if (!isCancellation(step)) {
    yield* ofCargoAndContainers(step, "cargo", byBill);
    // A list ends an empty container. DCX 5(4) still corrects its record, and DCL02 is the one to refuse a second listing.
    if (!["DCX", "DCL01"].includes(step.procedure)) yield* ofCargoAndContainers(step, "containers", byContainer);
  }
  for (const [table, numberOf, hasEnded] of FINAL) {
    for (const [was, is] of pairs(step, table, numberOf)) {
      if (was && is && hasEnded(was) && JSON.stringify(was) !== JSON.stringify(is)) {
        yield `${numberOf(is)} of ${table} has ended, and yet has changed`;
      }
    }
  }
}
