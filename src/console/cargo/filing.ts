import {
  discrepancyText,
  filingText,
  linkText,
  noticeText,
  sectionText,
} from "../../language/catalogue/console/cargo.js";
import { joined, type Text, textFor } from "../../language/text.js";
import { departureOf } from "../../procedures/advance-filing/common/discrepancies.js";
import type { AdvanceNotice } from "../../store/advance-filing/advance-notices.js";
import type { Filing } from "../../store/advance-filing/filings.js";
import type { Store } from "../../store/store.js";
import { type Html, html, type Part } from "../markup.js";
import { badge, facts, series } from "../pieces.js";
import { callLink, cargoLink } from "./links.js";
import { section, warning } from "./pieces.js";
import { carrier, place, type Records, user, when } from "./words.js";

function discrepanciesOf(store: Store, billNumber: string): Text[] {
  const flags: Partial<Record<string, unknown>> = {
    ...store.filings.find({ billNumber }),
    ...store.cargo.find({ billNumber }),
  };
  return Object.entries(discrepancyText).flatMap(([flag, words]) => (flags[flag] ? words : []));
}

/** For a row of a list: the code of a notice, and whether there are discrepancies. */
export function filingBadges(store: Store, billNumber: string): Html | "" {
  const notice = store.advanceNotices.find({ billNumber });
  const discrepancies = discrepanciesOf(store, billNumber);
  return series([
    notice && badge("bad", filingText.notice(notice.noticeCode)),
    discrepancies.length > 0 && badge("warn", filingText.discrepancies(discrepancies.length)),
  ]);
}

export function filingSection(records: Records, billNumber: string): Html | "" {
  const { store } = records;
  const filing = store.filings.find({ billNumber });
  const notices = [store.advanceNotices.find({ billNumber }) ?? [], store.advanceNotices.onHousesOf(billNumber)].flat();
  const discrepancies = discrepanciesOf(store, billNumber);
  return section(
    sectionText.filing,
    notices.map((notice) => noticeWarning(notice, billNumber)),
    discrepancies.length > 0 &&
      warning("warn", html`<b>${filingText.discrepancies(discrepancies.length)}:</b> ${joined(discrepancies, " · ")}`),
    filing && (filing.filedAt ? filingFacts(records, filing) : html`<p>${filingText.housesOnly}</p>`),
  );
}

function noticeWarning({ billNumber, noticeCode, placedAt, text }: AdvanceNotice, shownBill: string): Html {
  const notice = html`<b>${filingText.notice(noticeCode)} (${textFor(noticeText, noticeCode)})</b>`;
  const placed = billNumber === shownBill ? notice : filingText.onHouse(notice, cargoLink(billNumber));
  const heading = filingText.noticeSince<Part>(placed, when(placedAt));
  return warning("bad", series([heading, text.noticeSubject, ...(text.instructions ?? [])]));
}

function filingFacts(records: Records, filing: Filing): Html | "" {
  const { billLinks } = records.store;
  const [departure, link] = [departureOf(records, filing), billLinks.find(filing)];
  const linked = link && series(billLinks.counterpartsOf(filing.billNumber).map(cargoLink), ", ");
  return facts({
    filed: when(filing.filedAt),
    filedBy: user(records, filing.filer),
    lastChanged:
      filing.updatedAt > filing.ownFiledAt && filingText.changedWith(when(filing.updatedAt), filing.updatedWith),
    call: callLink(filing),
    voyage: filing.voyage,
    carrier: carrier(records, filing.carrier),
    loadingPort: place(records, filing.loadingPort),
    departure: departure
      ? `${when(departure.departureDate + departure.departureTime)} ${departure.gmtOffset}`
      : filingText.notReported,
    houses: filing.housesComplete ? filingText.allFiled : filing.masterFlag && filingText.incomplete,
    changeOfNumber: link && html`${textFor(linkText, link.linkKind)}: ${linked}`,
  });
}
