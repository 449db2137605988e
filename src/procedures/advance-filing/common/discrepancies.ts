import type { Departure } from "../../../store/advance-filing/departures.js";
import type { Filing } from "../../../store/advance-filing/filings.js";
import { addMinutes, MINUTES_PER_DAY, stampOfLocalTime } from "../../../time/stamp.js";
import { comparableWeight } from "../../common/quantities.js";
import type { Services } from "../../procedure.js";
import { isSameSailing } from "./sailing.js";

/** T, H, M and S. A and D are kept on the cargo. */
export const FILING_DISCREPANCIES = ["late", "housesMissing", "masterMissing", "vesselMismatch"] as const;

/** The real tolerance is not public: ours is a tenth of the master's weight. */
const WEIGHT_TOLERANCE_DIVISOR = 10n;

export interface Judgement {
  readonly before: Filing;
  readonly after: Filing;
}

/** Judges an ocean B/L and its houses from what is stored now, so the order in which they were filed never matters. */
export function judgeFamily(context: Services, billNumber: string): Judgement[] {
  const { store } = context;
  const houses = store.filings.housesOf(billNumber);
  const master = masterOf(context, billNumber, houses);
  if (!master) return [];

  // BLL lets a B/L stand in for those on the other side of its link.
  const linked = store.billLinks
    .counterpartsOf(billNumber)
    .flatMap((other) => store.filings.find({ billNumber: other }) ?? []);
  const isFiled = [master, ...linked].some(({ filedAt }) => filedAt);
  const withHouses = [master, ...linked].filter((filing) => store.filings.housesOf(filing.billNumber).length > 0);
  const isMaster = master.masterFlag || houses.length > 0;
  const isMatched = isFiled && withHouses.length > 0 && withHouses.every(({ housesComplete }) => housesComplete);

  const judge = (before: Filing, verdict: Partial<Filing>): Judgement => ({
    before,
    after: store.filings.revise(before, { late: isLate(context, before), ...verdict }),
  });
  const verdict = {
    masterMissing: !isFiled,
    housesMissing: master.masterFlag && withHouses.length === 0,
    vesselMismatch: houses.some((house) => differsFromMaster(house, master)),
    weightMismatch: weightsDiffer(context, master, houses),
    unmatched: isMaster && !isMatched && departureOf(context, master) !== undefined,
  };
  return [judge(master, verdict), ...houses.map((house) => judge(house, {}))];
}

/** A master that is not filed exists only while it has houses, and shows the vessel of the first. */
function masterOf({ store, pick }: Services, billNumber: string, [first]: readonly Filing[]): Filing | undefined {
  const known = store.filings.find({ billNumber });
  if (known?.filedAt) return known;
  if (!first) return void store.filings.remove({ billNumber });
  const { dischargePort, updatedAt, updatedWith, updatedBy } = first;
  const update = known ? {} : { updatedAt, updatedWith, updatedBy };
  return store.filings.save({ billNumber, ...pick("sailing", first), dischargePort, ...update });
}

export function differsFromMaster(house: Filing, master: Filing): boolean {
  return Boolean(master.filedAt) && !house.followsMaster && !isSameSailing(house, master);
}

/** The departure by which a B/L is judged: its own, but for a house that follows its master or a master not filed. */
export function departureOf({ store }: Pick<Services, "store">, filing: Filing): Departure | undefined {
  if (!filing.filedAt) {
    return store.filings.housesOf(filing.billNumber).flatMap((house) => store.departures.find(house) ?? [])[0];
  }
  const master = filing.followsMaster ? store.filings.find({ billNumber: filing.masterBillNumber }) : undefined;
  return store.departures.find(master?.filedAt ? master : filing);
}

function isLate(context: Services, filing: Filing): boolean {
  const departure = filing.filedAt ? departureOf(context, filing) : undefined;
  if (!departure) return false;
  const departedAt = stampOfLocalTime(departure.departureDate, departure.departureTime, departure.gmtOffset);
  const isRelaxed = departure.relaxedArea || filing.relaxedArea;
  return filing.filedAt > (isRelaxed ? departedAt : addMinutes(departedAt, -MINUTES_PER_DAY));
}

function weightsDiffer(context: Services, master: Filing, houses: readonly Filing[]): boolean {
  const current = houses.filter((house) => !context.store.billLinks.isReplaced(house));
  if (!master.filedAt || current.length === 0) return false;
  const weightOf = ({ grossWeight, weightUnit }: Filing): bigint => comparableWeight(context, grossWeight, weightUnit);
  const difference = current.reduce((rest, house) => rest - weightOf(house), weightOf(master));
  return (difference < 0n ? -difference : difference) * WEIGHT_TOLERANCE_DIVISOR > weightOf(master);
}
