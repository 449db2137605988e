import type { Route } from "../../../store/advance-filing/filing-lists.js";
import type { Filing } from "../../../store/advance-filing/filings.js";
import { isFilerOrNotified } from "../../common/filers.js";
import type { Services } from "../../procedure.js";
import { departureOf } from "../common/discrepancies.js";

export type Selection = (context: Services, filing: Filing) => boolean;

/** An ocean B/L's number, then a house's. The second is blank at the ocean B/L itself. */
type Position = readonly [ocean: string, house: string];

export function positionOf({ masterBillNumber, billNumber }: Filing): Position {
  return masterBillNumber ? [masterBillNumber, billNumber] : [billNumber, ""];
}

/** IML 5(2)(A) to (C), in the order of 7(2)(A): each ocean B/L, then its houses. */
export function* billsAfter(
  context: Services,
  route: Route,
  selects: Selection,
  [lastOcean, lastHouse]: Position,
): Generator<Filing> {
  const { store } = context;
  for (const ocean of store.filingLists.oceanBills(route, lastOcean)) {
    const houses = store.filings.housesOf(ocean.billNumber);
    const visible = visibleHouses(context, route, ocean, houses);
    if (!visible || ![ocean, ...houses].some((filing) => selects(context, filing))) continue;

    const selected = visible.filter((house) => selects(context, house));
    if (ocean.billNumber === lastOcean) yield* selected.filter(({ billNumber }) => billNumber > lastHouse);
    else yield* [ocean, ...selected];
  }
}

/** IML 5(2)(G): filed ocean B/Ls that BLL has not replaced. */
export function* oceanBillsAfter(context: Services, route: Route, last: string): Generator<Filing> {
  const { store } = context;
  for (const ocean of store.filingLists.oceanBills(route, last)) {
    if (ocean.billNumber === last || !ocean.filedAt || store.billLinks.isReplaced(ocean)) continue;
    if (visibleHouses(context, route, ocean, store.filings.housesOf(ocean.billNumber))) yield ocean;
  }
}

/** The houses that the sender may see, or undefined if it may not even see their ocean B/L. */
function visibleHouses(context: Services, route: Route, ocean: Filing, houses: Filing[]): Filing[] | undefined {
  const { sender } = context;
  const all = (allowed: boolean): Filing[] | undefined => (allowed ? houses : undefined);
  const only = (isOwn: (house: Filing) => boolean): Filing[] | undefined =>
    houses.some(isOwn) ? houses.filter(isOwn) : undefined;
  const cameThroughSender = (filing: Filing): boolean =>
    [filing.provider, departureOf(context, filing)?.provider].includes(sender.code);

  switch (sender.role) {
    case "carrier":
      return all(sender.carrier === ocean.carrier || ocean.notifiedUsers.includes(sender.code));
    case "agent":
      return all(route.dischargePort !== "" || isFilerOrNotified(ocean, sender.code));
    case "nvocc":
      return only((house) => isFilerOrNotified(house, sender.code));
    case "serviceProvider":
      return all(cameThroughSender(ocean)) ?? only(cameThroughSender);
    default:
      return all(sender.role === "customs");
  }
}
