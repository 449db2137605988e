import { html } from "hono/html";
import { departureOf } from "../../procedures/advance-filing/common/discrepancies.js";
import type { AdvanceNotice } from "../../store/advance-filing/advance-notices.js";
import type { Filing } from "../../store/advance-filing/filings.js";
import type { Store } from "../../store/store.js";
import { badge, facts, type Html } from "../page.js";
import { callLink, cargoLink } from "./links.js";
import { section, series, warning } from "./pieces.js";
import { carrier, place, type Records, user, when } from "./words.js";

const DISCREPANCIES = {
  late: "Filed after the deadline",
  housesMissing: "No house is filed",
  masterMissing: "The master is not filed",
  vesselMismatch: "Master and house differ in their vessel",
  weightMismatch: "Master and houses differ in weight",
  unfiled: "No advance filing",
  departureUnreported: "No departure report",
} as const;

const NOTICES: Readonly<Record<string, string>> = {
  HLD: "hold",
  DNL: "do not load",
  DNU: "do not unload",
  SPD: "discharge suspended",
};

const LINKS: Readonly<Record<string, string>> = { 1: "Separation", 2: "Combination", 3: "Switch" };

function discrepanciesOf(store: Store, billNumber: string): string[] {
  const flags: Partial<Record<string, unknown>> = {
    ...store.filings.find({ billNumber }),
    ...store.cargo.find({ billNumber }),
  };
  return Object.entries(DISCREPANCIES).flatMap(([flag, words]) => (flags[flag] ? words : []));
}

const countOf = ({ length }: readonly string[]): string => (length > 1 ? `${length} discrepancies` : "Discrepancy");

/** For a row of a list: the code of a notice, and whether there are discrepancies. */
export function filingBadges(store: Store, billNumber: string): Html | "" {
  const notice = store.advanceNotices.find({ billNumber });
  const discrepancies = discrepanciesOf(store, billNumber);
  return series([
    notice && badge("bad", `Notice ${notice.noticeCode}`),
    discrepancies.length > 0 && badge("warn", countOf(discrepancies)),
  ]);
}

export function filingSection(records: Records, billNumber: string): Html | "" {
  const { store } = records;
  const filing = store.filings.find({ billNumber });
  const notices = [store.advanceNotices.find({ billNumber }) ?? [], store.advanceNotices.onHousesOf(billNumber)].flat();
  const discrepancies = discrepanciesOf(store, billNumber);
  return section(
    "Advance filing",
    notices.map((notice) => noticeWarning(notice, billNumber)),
    discrepancies.length > 0 && warning("warn", html`<b>${countOf(discrepancies)}.</b> ${discrepancies.join(". ")}.`),
    filing && (filing.filedAt ? filingFacts(records, filing) : html`<p>Only its houses have been filed.</p>`),
  );
}

function noticeWarning({ billNumber, noticeCode, placedAt, text }: AdvanceNotice, shownBill: string): Html {
  const house = billNumber !== shownBill && html` on the house ${cargoLink(billNumber)}`;
  const heading = html`<b>Notice ${noticeCode} (${NOTICES[noticeCode]})</b>${house}, since ${when(placedAt)}.`;
  return warning("bad", series([heading, text.noticeSubject, ...(text.instructions ?? [])]));
}

function filingFacts(records: Records, filing: Filing): Html | "" {
  const { billLinks } = records.store;
  const [departure, link] = [departureOf(records, filing), billLinks.find(filing)];
  const linked = link && series(billLinks.counterpartsOf(filing.billNumber).map(cargoLink), ", ");
  return facts({
    Filed: when(filing.filedAt),
    "Filed by": user(records, filing.filer),
    "Last changed": filing.updatedAt > filing.ownFiledAt && `${when(filing.updatedAt)} with ${filing.updatedWith}`,
    Call: callLink(filing),
    Voyage: filing.voyage,
    Carrier: carrier(records, filing.carrier),
    "Loading port": place(records, filing.loadingPort),
    Departure: departure
      ? `${when(departure.departureDate + departure.departureTime)} ${departure.gmtOffset}`
      : "Not reported",
    Houses: filing.housesComplete ? "All filed" : filing.masterFlag && "Not marked complete",
    "Change of number": link && html`${LINKS[link.linkKind]}: ${linked}`,
  });
}
