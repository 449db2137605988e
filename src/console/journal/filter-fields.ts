import type { Centre } from "../../centre/centre.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { journalText, outcomeText } from "../../language/catalogue/console/journal.js";
import { labelText } from "../../language/catalogue/console/labels.js";
import type { Text } from "../../language/text.js";
import { type Html, html } from "../markup.js";
import { field } from "../pieces.js";
import type { Filters } from "./view.js";

/** A box for each of the journal's filters. */
export function filterFields({ registry, layouts }: Centre, filters: Filters): Html {
  const box = (name: keyof Filters, label: Text, choices: Iterable<string>, hint: Text = frameText.any, texts = {}) => {
    const meanings = new Map<string, Text>(Object.entries(texts));
    const options = [...choices].map((choice) => html`<option value="${choice}">${meanings.get(choice)}</option>`);
    const input = html`<input name="${name}" value="${filters[name]}" placeholder="${hint}" list="${name}-choices" autocomplete="off" spellcheck="false">`;
    return html`${field(label, input)}<datalist id="${name}-choices">${options}</datalist>`;
  };
  return html`${box("sender", labelText.user, registry.users.keys())}
    ${box("procedure", labelText.procedure, layouts.names("procedures"))}
    ${box("result", labelText.result, Object.keys(outcomeText), journalText.resultHint, outcomeText)}
    ${box("reference", journalText.reference, [])}`;
}
