import { byAwb, byBill, byContainer, cargoIn, isCancellation, pairs, sum, written } from "./changes.js";

/** These end or remove cargo that lies in bond: it leaves, goes on under other numbers, or never came. */
const ENDS_STORED_CARGO = ["CYO", "ZBO", "BIA", "CTS", "CCL", "CHJ", "SHS", "CHU", "RCR", "CHH", "BIN01", "BIX", "BIC"];
/** These make a record out of a filing or of another record. */
const COPIES_A_COUNT = ["MFI", "DMF", "RCR", "BIX"];

/** Every count of packages in a message. */
function countsIn(value) {
  if (typeof value !== "object" || !value) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    /^packages$/.test(key) && inner ? Number(inner) : countsIn(inner),
  );
}

function* ofSeaCargo(step) {
  const reported = countsIn(step.items);
  const known = [...step.before.cargo, ...step.before.filings.map(({ text }) => JSON.parse(text))];
  const copied = COPIES_A_COUNT.includes(step.procedure) ? known.map(({ packages }) => Number(packages)) : [];
  for (const [was, is] of pairs(step, "cargo", byBill)) {
    const [earlier, later] = [was, is].map((cargo) => Number(cargo?.packages ?? 0));
    const allowed = [earlier, ...copied, ...reported, ...reported.map((count) => earlier - count)];
    if (is && !allowed.includes(later) && !isCancellation(step)) {
      yield `${is.billNumber} went from ${earlier} packages to ${later}, which nobody reported`;
    }
    const isGone = was?.storedAt && !was.deleted && (!is || is.deleted);
    if (isGone && step.procedure && !ENDS_STORED_CARGO.includes(step.procedure) && !isCancellation(step)) {
      yield `${was.billNumber} has vanished from ${was.storedAt}`;
    }
  }
}

/** Cargo that goes on under other numbers must not go on under its own as well. */
function* ofSuccessions({ after }) {
  const isSwitched = ({ awbNumber }) =>
    after.airMarks.some((row) => row.awbNumber === awbNumber && row.mark === "switchConfirmed");
  const hasComeIn = (lot) => after.cargo.some((row) => row.billNumber === lot.billNumber && row.carriedInAt);
  const succeeded = [
    ...after.marks.filter(({ mark }) => ["splitParent", "mergeParent"].includes(mark)).map(({ number }) => number),
    ...after.exportLots.filter(hasComeIn).map(({ importBillNumber }) => importBillNumber),
    ...after.airCargo.filter(isSwitched).map(byBill),
  ];
  for (const { billNumber, storedAt, deleted } of after.cargo) {
    if (storedAt && !deleted && succeeded.includes(billNumber))
      yield `${billNumber} lies at ${storedAt} beside what it has become`;
  }
}

/** BIA and CTS keep a sorted master's record if it has a hold or an accident. Its packages are its houses' now. */
function* ofSortedMasters(step) {
  for (const { masterBillNumber: number } of step.before.consolidations.filter(({ sortedAt }) => sortedAt)) {
    const isOwn = (row) => [row.billNumber, row.importBillNumber, row.number].includes(number);
    const table = ["handlings", "exportLots", "airCargo", "carryOuts", "loadedBills"].find((name) =>
      written(step, name).some(isOwn),
    );
    if (table && !isCancellation(step))
      yield `${number} has been sorted into houses, and yet has a new row in ${table}`;
  }
}

/** What leaves an area is on the road, dispersed in its containers, aboard a vessel, or has ended. */
function* ofDepartures(step) {
  const { after } = step;
  for (const [was, is] of pairs(step, "cargo", byBill)) {
    if (!was?.storedAt || !is || is.storedAt || is.deleted || is.kind === "export" || isCancellation(step)) continue;
    const own = (table) => after[table].filter((row) => row.billNumber === is.billNumber);
    const loads = [is.billNumber, ...own("stowage").map(byContainer)];
    const isOnTheRoad =
      after.carryOuts.some(({ number }) => loads.includes(number)) ||
      own("transportCargo").some(({ arrivedAt }) => !arrivedAt);
    const isDispersed = after.containers.some(
      (row) => row.storedAt && cargoIn(after, row.containerNumber).includes(is),
    );
    if (!isOnTheRoad && !isDispersed && own("loadedBills").length === 0)
      yield `${is.billNumber} has left ${was.storedAt} for nowhere`;
  }
}

function* ofExportLots(step) {
  const countOf = (data, number) =>
    sum(data.lotParts.filter((part) => part.billNumber === number).map((part) => part.packages));
  for (const lot of step.after.cargo.filter(({ kind, deleted }) => kind === "export" && !deleted)) {
    const [earlier, later] = [step.before, step.after].map((data) => countOf(data, lot.billNumber));
    if (later > Number(lot.packages)) yield `${lot.billNumber} has ${later} packages in, of ${lot.packages}`;
    const isCounted = step.procedure === "BIC" || countsIn(step.items).length > 0 || isCancellation(step);
    // A lot without parts lies whole.
    if (earlier && later && earlier !== later && !isCounted) {
      yield `the parts of ${lot.billNumber} went from ${earlier} packages to ${later}`;
    }
  }
}

function* ofAirCargo(step) {
  const stockOf = (data, awb) =>
    sum(data.airStock.filter((stock) => byAwb(stock) === byAwb(awb)).map(({ stored }) => stored));
  for (const awb of step.after.airCargo) {
    const [earlier, later] = [step.before, step.after].map((data) => stockOf(data, awb));
    if (later > awb.packages) yield `${byAwb(awb)} has ${later} packages in stock, of ${awb.packages}`;
    const isCounted =
      ["BIL01", "CHH", "OUT"].includes(step.procedure) || countsIn(step.items).length > 0 || isCancellation(step);
    if (earlier !== later && !isCounted) yield `the stock of ${byAwb(awb)} went from ${earlier} to ${later}`;
  }
  for (const stock of step.after.airStock) {
    if (stock.declared < 0 || stock.declared > stock.stored) {
      yield `${byAwb(stock)} has ${stock.declared} of ${stock.stored} packages declared at ${stock.area}`;
    }
  }
}

/** Packages are neither made nor lost, except by a reported count. */
export function* packagesAreKept(step) {
  yield* ofSeaCargo(step);
  yield* ofSuccessions(step);
  yield* ofSortedMasters(step);
  yield* ofDepartures(step);
  yield* ofExportLots(step);
  yield* ofAirCargo(step);
}
