import { html } from "hono/html";
import type { Store } from "../../store/store.js";
import { parseCallNumber, type Reference } from "../../wire/references/reference.js";
import { emptyState, type Html } from "../page.js";
import { cargoLink, KIND_NAMES } from "./links.js";
import { section, table } from "./pieces.js";
import { billBadges, callStatus, containerBadges } from "./status.js";
import type { Records } from "./words.js";

const LISTED = 50;

export function findForm(text = ""): Html {
  return html`<form class="actions cargo-find" action="/cargo" role="search">
    <input name="find" type="search" class="mono" value="${text}" aria-label="Number" spellcheck="false"
      placeholder="B/L, AWB, container or vessel">
    <button>Find</button>
  </form>`;
}

/** The numbers that start with some text: as it was typed, or else as the wire would carry it. */
export function matchesOf({ journalReferences }: Store, text: string): Reference[] {
  const typed = journalReferences.startingWith(text, LISTED + 1);
  return typed.length > 0 ? typed : journalReferences.startingWith(text.normalize("NFKC").toUpperCase(), LISTED + 1);
}

export function matchList(records: Records, text: string, matches: readonly Reference[]): Html | "" {
  if (matches.length === 0) {
    const advice = html`<p>No message has named a number that starts with <b class="mono">${text}</b>.</p>
      <p>A B/L number starts with its carrier's code, and a call with its vessel's.</p>`;
    return emptyState("Nothing found", advice);
  }
  const more =
    matches.length > LISTED && html`<p class="muted">These are the first ${LISTED}. Type more of the number.</p>`;
  return section(`Numbers that start with ${text}`, more, referenceTable(records, matches.slice(0, LISTED)));
}

export function recentLists(records: Records): Html {
  const recent = records.store.journalReferences.recent();
  if (recent.length === 0) {
    const advice = html`<p>Each B/L, container and vessel call that a message names gets a page here.</p>
      <p><a href="/send?procedure=MFR">Send a manifest entry</a></p>`;
    return emptyState("No cargo yet", advice);
  }
  const list = (title: string, ...kinds: Reference["kind"][]) =>
    section(title, referenceTable(records, recent.filter(({ kind }) => kinds.includes(kind)).slice(0, LISTED / 2)));
  return html`<p class="muted">What the latest messages touched.</p>
    <div class="cargo-recent">
      ${list("Vessel calls", "call")}${list("B/Ls and AWBs", "bill", "awb")}${list("Containers", "container")}
    </div>`;
}

function referenceTable(records: Records, references: readonly Reference[]): Html | "" {
  const isMixed = references.some(({ kind }) => kind !== references[0]?.kind);
  return table(
    references.map(({ kind, number }) => ({
      Number: cargoLink(number),
      Kind: isMixed && KIND_NAMES[kind],
      Now: badgesOf(records, number),
    })),
  );
}

function badgesOf(records: Records, number: string): Html | "" {
  const { containers, manifests } = records.store;
  const [container, call] = [containers.find({ containerNumber: number }), parseCallNumber(number)];
  if (container) return containerBadges(records, container);
  return billBadges(records, number) || (call ? callStatus(manifests.atCall(call)) : "");
}
