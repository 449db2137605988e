import { entryText } from "../language/catalogue/console/journal.js";
import { compose, type Text } from "../language/text.js";
import { type JournalEntry, reasonsOf } from "../store/centre/journal.js";
import { type Html, html, type Part } from "./markup.js";
import { badge, prose } from "./pieces.js";

export function outcomeOf({ accepted, resultCode, reasons, failedUnits }: JournalEntry): {
  tone: "good" | "bad" | "warn";
  words: Text;
} {
  if (!accepted) return { tone: "bad", words: entryText.refused(resultCode) };
  const failed = new Set(failedUnits.map(({ number }) => number));
  if (failed.size > 0) return { tone: "bad", words: entryText.failedUnits(failed.size) };
  return reasons.length > 0 ? { tone: "warn", words: entryText.warned } : { tone: "good", words: entryText.accepted };
}

/** In words as well as in colour. */
export function resultBadges(entry: JournalEntry): Html {
  const [{ tone, words }, { fault, scripted }] = [outcomeOf(entry), entry];
  return html`${badge(tone, words)} ${fault && badge("warn", entryText.injected(fault))} ${scripted && badge("warn", entryText.scripted)}`;
}

/** One of an entry's reasons, without the place between its code and its sentence. */
export interface Reason {
  readonly code: string;
  readonly text: Text;
  /** The number of the unit of internal processing that failed. */
  readonly unit: string | undefined;
}

/** The place ends at the first colon outside the quoted value. */
const REASON = /^(\w+)(?:"(?:[^"\\]|\\.)*"|[^":])*: (.*)$/s;

export function readReasons(entry: JournalEntry): Reason[] {
  // The reasons of failed units come last.
  const firstUnit = entry.reasons.length - entry.failedUnits.length;
  return reasonsOf(entry).map((reason, index) => ({
    code: REASON.exec(reason.en)?.[1] ?? "",
    text: compose((language) => REASON.exec(reason[language])?.[2] ?? reason[language]),
    unit: entry.failedUnits[index - firstUnit]?.number,
  }));
}

/** For a list: the first failed unit, that of `number` if it has one, or else the first reason. */
export function chiefReason(entry: JournalEntry, number?: string): Part {
  const reasons = readReasons(entry);
  const failed = reasons.filter(({ unit }) => unit !== undefined);
  const reason = failed.find(({ unit }) => unit === number) ?? failed[0] ?? reasons[0];
  if (!reason) return undefined;
  const unit = reason.unit !== undefined && html`<b class="mono">${reason.unit} ${reason.code}</b> `;
  return html`<p class="reason">${unit}${prose(reason.text)}</p>`;
}
