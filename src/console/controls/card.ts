import type { Text } from "../../language/text.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { type Html, html, type Part } from "../markup.js";

/** The fields of a posted form. */
export type Typed = Readonly<Record<string, string>>;

/** What the last use of a control left to tell. */
export interface Outcome {
  /** What fell due, if the clock has just been moved. */
  readonly ran?: readonly JournalEntry[] | undefined;
  /** The entries that have just brought cargo to a stage. */
  readonly staged?: { readonly from: number; readonly to: number } | undefined;
  readonly problem?: Text;
  /** The form that was refused, so that nothing has to be typed again. */
  readonly typed?: Typed;
}

export function card(id: string, { title, intro }: Record<"title" | "intro", Text>, content: Part): Html {
  return html`<section class="card" id="${id}" aria-labelledby="${id}-title">
    <h2 id="${id}-title">${title}</h2><p class="muted">${intro}</p>${content}
  </section>`;
}

export const option = (value: string, label: Part, chosen: string | undefined): Html =>
  html`<option value="${value}" ${value === chosen && "selected"}>${label}</option>`;
