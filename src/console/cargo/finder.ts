import { finderText, referenceText, sectionText } from "../../language/catalogue/console/cargo.js";
import { stagingText } from "../../language/catalogue/console/controls.js";
import type { Text } from "../../language/text.js";
import type { Reference } from "../../wire/references/reference.js";
import { type Html, html } from "../markup.js";
import { emptyState, table } from "../pieces.js";
import { cargoLink } from "./links.js";
import { section } from "./pieces.js";
import { presentOf } from "./present.js";
import type { Records } from "./words.js";

const LISTED = 50;

/** The numbers that hold some text, as it was typed or else as the wire would carry it. Those that start with it lead. */
export function matchesOf(records: Records, text: string): Reference[] {
  const typed = numbersHolding(records, text);
  const asSent = text.normalize("NFKC").toUpperCase();
  return typed.length > 0 || asSent === text ? typed : numbersHolding(records, asSent);
}

function numbersHolding(records: Records, part: string): Reference[] {
  const { journalReferences } = records.store;
  const starting = journalReferences.startingWith(part, LISTED + 1);
  if (starting[0]?.number === part) return starting;
  // A record outlasts a pruned journal.
  if (presentOf(records, { number: part })) return [{ kind: "number", number: part }, ...starting];
  return starting.length > LISTED ? starting : [...starting, ...journalReferences.holding(part, LISTED + 1)];
}

export function matchList(records: Records, text: string, matches: readonly Reference[]): Html | "" {
  if (matches.length === 0) {
    return emptyState(
      finderText.nothing,
      finderText.noNumber(html`<b class="mono">${text}</b>`),
      finderText.whatIsFound,
    );
  }
  const more = matches.length > LISTED && html`<p class="muted">${finderText.firstOnly(LISTED)}</p>`;
  return section(finderText.holding(text), more, referenceTable(records, matches.slice(0, LISTED)));
}

export function recentLists(records: Records): Html {
  const recent = records.store.journalReferences.recent();
  if (recent.length === 0) {
    return emptyState(
      finderText.noCargo,
      finderText.getsPage,
      html`<a href="/controls#stage">${stagingText.make}</a> · <a href="/send?procedure=MFR">${finderText.sendManifest}</a>`,
    );
  }
  const list = (title: Text, ...kinds: Reference["kind"][]) =>
    section(title, referenceTable(records, recent.filter(({ kind }) => kinds.includes(kind)).slice(0, LISTED / 2)));
  return html`<p class="muted">${finderText.recent}</p>
    <div class="cargo-recent">
      ${list(finderText.billsAndAwbs, "bill", "awb")}${list(sectionText.containers, "container")}
      ${list(finderText.calls, "call")}${list(finderText.others, "number")}
    </div>`;
}

/** It names the kinds only where they differ. */
export function referenceTable(records: Records, references: readonly Reference[]): Html | "" {
  const rows = references.map(({ kind, number }) => {
    const present = presentOf(records, { number });
    return { number: cargoLink(number), kind: present?.kind ?? referenceText[kind], now: present?.status };
  });
  const isMixed = rows.some(({ kind }) => kind !== rows[0]?.kind);
  return table(rows.map((row) => ({ ...row, kind: isMixed && row.kind })));
}
