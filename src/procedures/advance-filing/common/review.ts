import type { Outputs } from "../../../generated/layouts.js";
import type { Departure } from "../../../store/advance-filing/departures.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import { customsAtPort } from "../../common/customs.js";
import { groupBy } from "../../common/grouping.js";
import type { Draft, Sending, Services } from "../../procedure.js";
import { judgeCargo, refreshCargo } from "./cargo-discrepancies.js";
import { departureOf, FILING_DISCREPANCIES, type Judgement, judgeFamily } from "./discrepancies.js";

type Reviewing = Sending<{ discrepancies: "SAS108"; customsDiscrepancies: "SZZ002" }>;
type Notice = Draft<Outputs["SAS108"]>;

/** One B/L of a discrepancy notice, under the heading that it needs. */
interface Entry {
  readonly heading: Notice & { readonly dischargePort: string };
  readonly bill: NonNullable<Notice["bills"]>[number];
  readonly recipients: readonly (string | undefined)[];
}

const MAX_LISTED = 100;

/**
 * Judges the entered B/Ls with all that are related to them. Once a departure is reported, it tells of each entered B/L
 * that has a discrepancy, and of each related one that has gained one.
 */
export function reviewFilings(context: Reviewing, entered: readonly string[]): Judgement[] {
  const { store, sender } = context;
  const masters = entered.map((billNumber) => store.filings.find({ billNumber })?.masterBillNumber || billNumber);
  const families = [...new Set([...masters, ...masters.flatMap((master) => store.billLinks.counterpartsOf(master))])];
  const judgements = families.flatMap((master) => judgeFamily(context, master));
  for (const billNumber of families) refreshCargo(context, billNumber);

  const enteredSet = new Set(entered);
  const entries = judgements.flatMap((judgement): Entry[] => {
    const departure = departureToTellOf(context, judgement, enteredSet);
    if (!departure) return [];
    const { after } = judgement;
    const isOceanFiler = enteredSet.has(after.billNumber) && !after.masterBillNumber && sender.role !== "nvocc";
    const recipients = store.billLinks.isReplaced(after) ? [] : [departure.reporter, isOceanFiler ? sender.code : ""];
    const { dischargePort, dischargePortSuffix } = after;
    return [{ heading: { ...departure, dischargePort, dischargePortSuffix }, bill: after, recipients }];
  });
  notify(context, entries);
  return judgements;
}

/** The departure under which a B/L's discrepancies are due to be told. An entered house answers for its master's M. */
function departureToTellOf(
  context: Services,
  { before, after }: Judgement,
  entered: ReadonlySet<string>,
): Departure | undefined {
  const houses = after.masterMissing ? context.store.filings.housesOf(after.billNumber) : [];
  const house = houses.find(({ billNumber }) => entered.has(billNumber));
  if (house) return departureOf(context, house);
  const isDue = FILING_DISCREPANCIES.some((flag) => after[flag] && (entered.has(after.billNumber) || !before[flag]));
  return isDue ? departureOf(context, after) : undefined;
}

/** Judges A and D for B/Ls on manifests, and tells of those that have either. */
export function reviewCargo(context: Reviewing, bills: readonly ManifestBill[]): void {
  const { store, sender } = context;
  const entries = bills.flatMap((bill): Entry[] => {
    const cargo = judgeCargo(context, bill);
    if (!cargo.unfiled && !cargo.departureUnreported) return [];
    const { vessel, carrier, dischargePort, dischargePortSuffix, submitter } = store.manifests.get(bill);
    const sailing = { vessel, voyage: cargo.voyage, carrier, loadingPort: cargo.loadingPort };
    const heading = { ...store.departures.findLoosely(sailing), ...sailing, dischargePort, dischargePortSuffix };
    return [{ heading, bill: cargo, recipients: submitter ? [submitter, sender.code] : [] }];
  });
  notify(context, entries);
}

/** One notice for each recipient, sailing and discharge port. Customs gets its own, never the private one. */
function notify(context: Reviewing, entries: readonly Entry[]): void {
  const { registry, send } = context;
  for (const group of groupBy(entries, ({ heading }) => heading)) {
    const [{ heading }] = group;
    const noticeOf = (listed: readonly Entry[]): Notice => ({
      ...heading,
      billCount: listed.length,
      overflow: listed.length > MAX_LISTED,
      bills: listed.slice(0, MAX_LISTED).map(({ bill }) => bill),
    });
    send.customsDiscrepancies(customsAtPort(context, heading.dischargePort), noticeOf(group));
    for (const user of new Set(group.flatMap(({ recipients }) => recipients))) {
      if (registry.users.get(user ?? "")?.role === "customs") continue;
      send.discrepancies(user, noticeOf(group.filter(({ recipients }) => recipients.includes(user))));
    }
  }
}
