import type { Centre } from "../../centre/centre.js";
import { clockText } from "../../language/catalogue/console/controls.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { formatStamp } from "../../time/stamp.js";
import { resultBadges } from "../entry.js";
import { type Html, html } from "../markup.js";
import { messagePath } from "../paths.js";
import { badge, field, table, time } from "../pieces.js";
import { card, type Outcome } from "./card.js";

const STEPS = ["10m", "1h", "1d", "7d"];

export function clockCard({ clock }: Centre, { ran, typed = {} }: Outcome): Html {
  const now = clock.now();
  const running = badge("good", clock.followsHost ? clockText.followsHost : clockText.running);
  const pace = (name: "run" | "stop" | "follow") =>
    html`<button formaction="/console/clock/${name}">${clockText[name]}</button>`;
  return card(
    "clock",
    clockText,
    html`<p class="reading">${time(now)} <span class="muted">${clockText.zone}</span>
      ${clock.fixed ? badge("warn", clockText.stopped) : running}</p>
    <form method="post" class="actions">${pace(clock.fixed ? "run" : "stop")}${!clock.followsHost && pace("follow")}</form>
    <form method="post" action="/console/clock/advance" class="actions">
      ${STEPS.map((step) => html`<button name="by" value="${step}" aria-label="${clockText.advanceBy(step)}">+${step}</button>`)}
    </form>
    <form method="post" action="/console/clock/advance" class="actions">
      ${field(clockText.span, html`<input name="by" value="${typed.by}" placeholder="1d12h" required>`)}
      <button>${clockText.advance}</button>
    </form>
    <form method="post" action="/console/clock" class="actions">
      ${field(clockText.time, html`<input name="now" value="${typed.now ?? formatStamp(now)}" required>`)}
      <button>${clockText.set}</button>
    </form>
    ${ran && html`<div id="fell-due" role="status"><h3>${clockText.fellDue}</h3>${fellDue(ran)}</div>`}`,
  );
}

function fellDue(entries: readonly JournalEntry[]): Html {
  const rows = entries.map((entry) => ({
    time: time(entry.receivedAt),
    procedure: html`<a href="${messagePath(entry.id)}">${entry.procedure}</a>`,
    user: entry.sender,
    result: resultBadges(entry),
  }));
  return table(rows) || html`<p class="muted">${clockText.nothing}</p>`;
}
