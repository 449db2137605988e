import { html } from "hono/html";
import type { Centre } from "../centre/centre.js";
import { inLanguage } from "../language/text.js";
import { FAULT_KINDS, type Fault } from "../store/centre/faults.js";
import type { JournalEntry } from "../store/centre/journal.js";
import { formatStamp } from "../time/stamp.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { resultBadge, time } from "./entry.js";
import { badge, type Html, messagePath, page } from "./page.js";

/** What the last use of a control left to tell. */
export interface Outcome {
  /** What fell due, if the clock has just been moved. */
  readonly ran?: readonly JournalEntry[] | undefined;
  readonly problem?: string;
  /** The form that was refused, so that nothing has to be typed again. */
  readonly typed?: Readonly<Record<string, string>>;
}

const STEPS = ["10m", "1h", "1d", "7d"];
const REPLY_FAULTS: Partial<Record<Fault["fault"], string>> = {
  delay: "The message is processed, and its reply comes late.",
  lose: "The message is processed, and its reply is held for SYG.",
};

export function controlsPage(centre: Centre, outcome: Outcome): Html {
  const body = html`<h1>Controls</h1>
    ${outcome.problem && html`<p class="notice bad" role="alert">${outcome.problem}</p>`}
    <div class="controls">${clockCard(centre, outcome)}${faultCard(centre, outcome)}</div>`;
  return page({ title: "Controls", section: "/controls", body });
}

function clockCard({ clock }: Centre, { ran, typed = {} }: Outcome): Html {
  const now = clock.now();
  return html`<section class="card" id="clock" aria-labelledby="clock-title">
    <h2 id="clock-title">Clock</h2>
    <p class="reading">${time(now)} <span class="muted">JST</span>
      ${clock.fixed ? badge("warn", "stopped") : badge("good", "follows this computer")}</p>
    <p class="muted">Moving the clock runs the work that is then due. It stands still from then on.</p>
    <form method="post" action="/console/clock/advance" class="actions">
      ${STEPS.map((step) => html`<button name="by" value="${step}" aria-label="Advance by ${step}">+${step}</button>`)}
    </form>
    <form method="post" action="/console/clock/advance" class="actions">
      <label class="field">Span <input name="by" value="${typed.by}" placeholder="1d12h" required></label>
      <button>Advance</button>
    </form>
    <form method="post" action="/console/clock" class="actions">
      <label class="field">Time in JST <input name="now" value="${typed.now ?? formatStamp(now)}" required></label>
      <button>Set</button>
    </form>
    ${ran && html`<div id="fell-due" role="status"><h3>What fell due</h3>${fellDue(ran)}</div>`}
  </section>`;
}

function fellDue(entries: readonly JournalEntry[]): Html {
  if (entries.length === 0) return html`<p class="muted">Nothing.</p>`;
  const rows = entries.map(
    (entry) => html`<tr>
      <td>${time(entry.receivedAt)}</td><td><a href="${messagePath(entry.id)}">${entry.procedure}</a></td>
      <td>${entry.sender}</td><td>${resultBadge(entry)}</td>
    </tr>`,
  );
  return html`<table>
    <thead><tr><th>Time</th><th>Procedure</th><th>For</th><th>Result</th></tr></thead><tbody>${rows}</tbody>
  </table>`;
}

function faultCard({ layouts, registry, store }: Centre, { typed = {} }: Outcome): Html {
  const select = (label: string, name: string, choices: readonly (readonly string[])[]) => {
    const options = choices.map(
      ([value, text]) =>
        html`<option value="${value}" ${value === typed[name] && "selected"}>${text ?? value}</option>`,
    );
    return html`<label class="field">${label} <select name="${name}">${options}</select></label>`;
  };
  const anyOr = (codes: Iterable<string>) => [["", "Any"], ...[...codes].map((code) => [code])];
  const pending = store.faults.pending();
  return html`<section class="card" id="faults" aria-labelledby="faults-title">
    <h2 id="faults-title">Faults</h2>
    <p class="muted">A fault strikes the next messages that match it, whichever way they come. The oldest goes first.</p>
    <form method="post" action="/console/faults" class="actions">
      ${select(
        "Fault",
        "fault",
        FAULT_KINDS.map((kind) => [kind, `${kind}: ${effectOf(layouts, kind)}`]),
      )}
      ${select("User", "user", anyOr(registry.users.keys()))}
      ${select("Procedure", "procedure", anyOr(layouts.names("procedures")))}
      <label class="field">Times <input type="number" name="times" min="1" value="${typed.times ?? 1}" required></label>
      <label class="field">Seconds of a delay <input type="number" name="seconds" min="0" step="any" value="${typed.seconds ?? 1}" required></label>
      <button class="primary">Add the fault</button>
    </form>
    <h3>Waiting</h3>
    ${pending.length > 0 ? faultTable(pending) : html`<p class="muted">No fault is waiting.</p>`}
  </section>`;
}

function effectOf(layouts: Layouts, kind: Fault["fault"]): string {
  const rule = [...layouts.sharedRules("systemCodes").values()].find(({ code }) => code === kind);
  return REPLY_FAULTS[kind] ?? inLanguage(rule?.text ?? "", "en").replace(/\. .*/, ".");
}

function faultTable(faults: readonly Fault[]): Html {
  const rows = faults.map(
    ({ fault, user, procedure, times, seconds }) => html`<tr>
      <td>${badge("warn", fault === "delay" ? `delay ${seconds} s` : fault)}</td>
      <td>${user || "Any"}</td><td>${procedure || "Any"}</td><td>${times}</td>
    </tr>`,
  );
  return html`<table>
    <thead><tr><th>Fault</th><th>User</th><th>Procedure</th><th>Times left</th></tr></thead><tbody>${rows}</tbody>
  </table>
  <form method="post" action="/console/faults/clear"><button>Clear all faults</button></form>`;
}
