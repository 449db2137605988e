import { html } from "hono/html";
import type { JournalEntry } from "../store/centre/journal.js";
import { formatStamp, type Stamp } from "../time/stamp.js";
import { badge, type Html, japanese } from "./page.js";

export function time(stamp: Stamp): Html {
  return html`<time datetime="${formatStamp(stamp)}+09:00">${formatStamp(stamp).replace("T", " ")}</time>`;
}

/** In words as well as in colour. */
export function resultBadge({ accepted, resultCode, reasons, failedUnits }: JournalEntry): Html {
  if (!accepted) return badge("bad", `Refused ${resultCode}`);
  const failed = new Set(failedUnits.map(({ number }) => number));
  if (failed.size > 0) return badge("bad", `Accepted, failed units: ${failed.size}`);
  return reasons.length > 0 ? badge("warn", "Accepted with warnings") : badge("good", "Accepted");
}

/** The place ends at the first colon outside the quoted value. */
const REASON = /^(\w+)(?:"(?:[^"\\]|\\.)*"|[^":])*: (.*)$/s;

/** The code and the sentence of one of an entry's reasons, without the place between them. */
export function readReason(reason: string): { code: string; text: string } {
  const [, code = "", text = reason] = REASON.exec(reason) ?? [];
  return { code, text };
}

/** The centre's sentences name commands and settings between backticks. */
export function prose(text: string): Html {
  return html`${text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? html`<code>${part}</code>` : withLanguage(part)))}`;
}

/** A sentence may quote a user's Japanese. */
function withLanguage(text: string): (Html | string)[] {
  return text.split(/([^\0-\x7f]+)/).map((part, index) => (index % 2 ? japanese(part) : part));
}
