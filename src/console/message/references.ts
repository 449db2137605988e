import type { Store } from "../../store/store.js";
import { cargoLink } from "../cargo/links.js";
import { type Html, html } from "../markup.js";

/** Links to the first few calls, B/Ls and containers that an entry touched. */
export function referenceLinks({ journalReferences }: Store, journalId: number, limit: number): Html {
  const shown = journalReferences.ofEntry(journalId, limit);
  const more = shown.length < limit ? 0 : journalReferences.countOfEntry(journalId) - limit;
  const links = shown.map(({ number }) => html`${cargoLink(number)} `);
  return html`<span class="references">${links}${more > 0 && html`<span class="muted">+${more}</span>`}</span>`;
}
