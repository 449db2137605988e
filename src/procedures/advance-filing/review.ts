import type { Outputs } from "../../generated/layouts.js";
import type { Filing } from "../../store/filings.js";
import type { ManifestBill } from "../../store/manifest-bills.js";
import { dayOf, timeOf } from "../../time/stamp.js";
import type { Draft, Sending, Services } from "../procedure.js";
import { customsAtPort } from "../shared/customs.js";
import { groupBy } from "../shared/grouping.js";
import { departureOf, FILING_DISCREPANCIES, type Judgement, judgeCargo, judgeFamily } from "./discrepancies.js";
import { filingValues } from "./filing-values.js";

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
  const entries = judgements.flatMap(({ before, after }): Entry[] => {
    const isEntered = enteredSet.has(after.billNumber);
    const departure = departureOf(context, after);
    if (!departure || !FILING_DISCREPANCIES.some((flag) => after[flag] && (isEntered || !before[flag]))) return [];
    const isOceanFiler = isEntered && !after.masterBillNumber && sender.role !== "nvocc";
    const isSuperseded = store.billLinks.find(after)?.linkSide === "B";
    const { dischargePort, dischargePortSuffix } = after;
    const heading = { ...departure, dischargePort, dischargePortSuffix };
    return [
      { heading, bill: after, recipients: isSuperseded ? [] : [departure.reporter, isOceanFiler ? sender.code : ""] },
    ];
  });
  notify(context, entries);
  return judgements;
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

/** Keeps A and D true, without a notice, for cargo that has been judged before. */
export function refreshCargo(context: Services, billNumber: string): void {
  const { store } = context;
  for (const bill of store.manifestBills.ofBill(billNumber)) {
    const { unfiled, departureUnreported } = store.cargo.get(bill);
    if (unfiled || departureUnreported || store.manifests.get(bill).submittedAt) judgeCargo(context, bill);
  }
}

/** SAS157 tells a master's filer that H has been cleared by a first house. */
export function announceFirstHouses(
  context: Sending<{ houseStatus: "SAS157" }>,
  judgements: readonly Judgement[],
): void {
  for (const { before, after } of judgements) {
    if (before.housesMissing && !after.housesMissing)
      context.send.houseStatus(after.filer, masterNotice(context, after));
  }
}

/** The items that SAS135 and SAS157 share. */
export function masterNotice(context: Services, master: Filing): Draft<Outputs["SAS157"]> {
  const { now } = context;
  return {
    ...filingValues(context, master),
    masterBillNumber: master.billNumber,
    noticeDate: dayOf(now),
    noticeTime: timeOf(now),
  };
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
