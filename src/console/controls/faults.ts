import type { Centre } from "../../centre/centre.js";
import { faultText } from "../../language/catalogue/console/controls.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { labelText } from "../../language/catalogue/console/labels.js";
import { about, compose, inLanguage, type Text } from "../../language/text.js";
import { FAULT_KINDS, type Fault } from "../../store/centre/faults.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { type Html, html } from "../markup.js";
import { badge, field, table } from "../pieces.js";
import { card, type Outcome, option } from "./card.js";

export function faultCard({ layouts, registry, store }: Centre, { typed = {} }: Outcome): Html {
  const kinds = FAULT_KINDS.map((kind) => option(kind, about(kind, effectOf(layouts, kind)), typed.fault));
  const anyOr = (name: "user" | "procedure", codes: Iterable<string>) => {
    const options = ["", ...codes].map((code) => option(code, code || frameText.any, typed[name]));
    return field(labelText[name], html`<select name="${name}">${options}</select>`);
  };
  const pending = store.faults.pending();
  return card(
    "faults",
    faultText,
    html`<form method="post" action="/console/faults" class="actions">
      ${field(labelText.fault, html`<select name="fault">${kinds}</select>`)}
      ${anyOr("user", registry.users.keys())}
      ${anyOr("procedure", layouts.names("procedures"))}
      ${field(faultText.times, html`<input type="number" name="times" min="1" value="${typed.times ?? 1}" required>`)}
      ${field(faultText.seconds, html`<input type="number" name="seconds" min="0" step="any" value="${typed.seconds ?? 1}" required>`)}
      <button class="primary">${faultText.add}</button>
    </form>
    <h3>${faultText.waiting}</h3>
    ${pending.length > 0 ? faultTable(pending) : html`<p class="muted">${faultText.none}</p>`}`,
  );
}

/** In one sentence. */
function effectOf(layouts: Layouts, kind: Fault["fault"]): Text {
  if (kind === "delay" || kind === "lose") return faultText[kind];
  const rule = [...layouts.sharedRules("systemCodes").values()].find(({ code, ourCode = code }) => ourCode === kind);
  return compose((language) => inLanguage(rule?.text ?? "", language).replace(/(?<=\.) .*|(?<=。).*/, ""));
}

function faultTable(faults: readonly Fault[]): Html {
  const rows = faults.map(({ fault, user, procedure, times, seconds }) => ({
    fault: badge("warn", fault === "delay" ? faultText.delayed(seconds) : fault),
    user: user || frameText.any,
    procedure: procedure || frameText.any,
    timesLeft: times,
  }));
  return html`${table(rows)}<form method="post" action="/console/faults/clear"><button>${faultText.clear}</button></form>`;
}
