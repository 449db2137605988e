import { dayOf, daysBetween } from "../../../src/time/stamp.js";
import { cargoIn } from "./changes.js";

function* ofContainers(data) {
  for (const { containerNumber, storedAt, boundFor, deleted } of data.containers) {
    if (storedAt && boundFor) yield `${containerNumber} lies at ${storedAt} and is on the road to ${boundFor}`;
    if (deleted || !storedAt) continue;
    for (const cargo of cargoIn(data, containerNumber)) {
      const isOnlyOne = data.stowage.filter((row) => row.billNumber === cargo.billNumber).length === 1;
      if (isOnlyOne && cargo.kind !== "export" && cargo.storedAt && cargo.storedAt !== storedAt) {
        yield `${cargo.billNumber} lies at ${cargo.storedAt}, and its container at ${storedAt}`;
      }
    }
  }
}

function* ofCargo(data, { billNumber, storedAt, kind }) {
  const own = (table) => data[table].filter((row) => row.billNumber === billNumber);
  const isLoose = own("stowage").every(({ unpacked }) => unpacked);

  const lastMove = own("movements").findLast(({ archived }) => !archived);
  if (storedAt && isLoose && kind !== "export" && lastMove?.direction === "out" && lastMove.area === storedAt) {
    yield `${billNumber} has left ${storedAt}, and still lies there`;
  }

  const isRunning = ({ transportNumber, arrivedAt }) =>
    !arrivedAt &&
    data.transports.some(
      (row) => row.transportNumber === transportNumber && ["underExamination", "approved"].includes(row.status),
    );
  if (own("transportCargo").filter(isRunning).length > 1) yield `${billNumber} is in two transports`;

  const byAir = own("airCargo").flatMap(({ side, awbNumber }) =>
    data.airStock.filter((row) => row.side === side && row.awbNumber === awbNumber),
  );
  const elsewhere = byAir.find(({ stored, area }) => stored > 0 && area !== storedAt);
  if (storedAt && elsewhere) yield `${billNumber} lies at ${storedAt}, and as air cargo at ${elsewhere.area}`;

  const isSortedMaster = data.consolidations.some((row) => row.masterBillNumber === billNumber && row.sortedAt);
  if (isSortedMaster && own("transportCargo").some(isRunning))
    yield `${billNumber} travels, though its houses have been sorted`;
}

/** A whole B/L leaves an area no more often than it came. */
function* ofMovements(data) {
  const last = new Map();
  for (const { billNumber, area, direction, kind, archived } of data.movements) {
    if (archived || kind === "export") continue;
    const key = `${billNumber} ${area}`;
    if (direction === "out" && last.get(key) === "out") yield `${billNumber} has left ${area} twice`;
    last.set(key, direction);
  }
}

/** Until CCL, unless the next port has discharged the container, or its number is free again after 20 idle days. */
function* ofLoadings(data) {
  for (const container of data.containers) {
    const isCurrent = (list) =>
      !list.confirmedAt && daysBetween(dayOf(list.submittedAt), dayOf(container.updatedAt)) < 20;
    const openLists = data.loadingLists.filter(isCurrent).map(({ listNumber }) => listNumber);
    const { containerNumber, storedAt, boundFor } = container;
    const isOwn = (row) =>
      ["containerNumber", "vessel", "dischargePort", "dischargePortSuffix"].every((key) => row[key] === container[key]);
    const loadings = data.loadedContainers.filter((row) => openLists.includes(row.listNumber) && isOwn(row)).length;
    if (loadings > 1) yield `${containerNumber} has been loaded twice`;
    if (loadings > 0 && (storedAt || boundFor))
      yield `${containerNumber} is aboard, and also at or bound for ${storedAt || boundFor}`;
  }
}

/** Cargo is in one place at most, and leaves once. */
export function* cargoIsInOnePlace({ after }) {
  yield* ofContainers(after);
  for (const cargo of after.cargo) if (!cargo.deleted) yield* ofCargo(after, cargo);
  yield* ofMovements(after);
  yield* ofLoadings(after);
}
