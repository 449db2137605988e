import type { Centre } from "../../centre/centre.js";
import { cargoKindText } from "../../language/catalogue/console/cargo-states.js";
import { stageText, stagingText } from "../../language/catalogue/console/controls.js";
import { givenText } from "../../language/catalogue/given.js";
import type { Text } from "../../language/text.js";
import { EXPORT_STAGES, IMPORT_STAGES } from "../../replay/given/stages.js";
import type { Stage } from "../../replay/given/types.js";
import { referenceTable } from "../cargo/finder.js";
import { type Html, html } from "../markup.js";
import { pathWith } from "../paths.js";
import { field } from "../pieces.js";
import { card, type Outcome, option } from "./card.js";

const NUMBERS_SHOWN = 12;

export function stageCard(centre: Centre, { staged, typed = {} }: Outcome): Html {
  const group = (label: Text, stages: readonly Stage[]) =>
    html`<optgroup label="${label}">${stages.map((stage) => option(stage, stageText[stage], typed.stage))}</optgroup>`;
  const stages = [group(cargoKindText.import, IMPORT_STAGES), group(cargoKindText.export, EXPORT_STAGES)];
  const { count: _count, ...choices } = givenText.values;
  const boxes = Object.entries(choices).map(([name, label]) =>
    field(label, html`<input name="${name}" value="${typed[name]}" spellcheck="false">`),
  );
  return card(
    "stage",
    stagingText,
    html`<form method="post" action="/console/stage">
      <div class="actions">
        ${field(stagingText.stage, html`<select name="stage">${stages}</select>`)}
        ${field(stagingText.count, html`<input type="number" name="count" min="1" value="${typed.count ?? 1}" required>`)}
        <button class="primary">${stagingText.make}</button>
      </div>
      <details ${Object.keys(choices).some((name) => typed[name]) && "open"}>
        <summary>${stagingText.own}</summary><div class="choices">${boxes}</div>
      </details>
    </form>
    ${staged && whatWasMade(centre, staged)}`,
  );
}

function whatWasMade(centre: Centre, range: NonNullable<Outcome["staged"]>): Html {
  return html`<div id="made" role="status">
    <h3>${stagingText.made}</h3>
    ${referenceTable(centre, centre.store.journalReferences.ofRange(range, NUMBERS_SHOWN))}
    <p><a href="${pathWith("/sequence", range)}">${stagingText.messages}</a></p>
  </div>`;
}
