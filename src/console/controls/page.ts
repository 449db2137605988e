import type { Centre } from "../../centre/centre.js";
import { stateText } from "../../language/catalogue/console/controls.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { type Html, html } from "../markup.js";
import type { Page } from "../page.js";
import { alert, field } from "../pieces.js";
import { card, type Outcome } from "./card.js";
import { clockCard } from "./clock.js";
import { faultCard } from "./faults.js";
import { stageCard } from "./stage.js";
import { stubCard } from "./stubs.js";

export function controlsPage(centre: Centre, outcome: Outcome): Page {
  const body = html`<h1>${frameText.controls}</h1>
    ${alert(outcome.problem)}
    <div class="controls">
      <div>${clockCard(centre, outcome)}${stageCard(centre, outcome)}${stateCard()}</div>
      <div>${faultCard(centre, outcome)}${stubCard(centre)}</div>
    </div>`;
  return { title: frameText.controls, section: "/controls", script: "controls", body };
}

function stateCard(): Html {
  return card(
    "state",
    stateText,
    html`<a class="button" href="/control/snapshot" download="naccs.snapshot">${stateText.save}</a>
    <form id="restore" class="actions">
      ${field(stateText.file, html`<input type="file" required>`)}<button>${stateText.restore}</button>
    </form>
    <p id="failure" class="notice bad" hidden></p>
    <details>
      <summary>${stateText.reset}</summary>
      <form method="post" action="/console/reset" class="notice bad">
        <p>${stateText.warning}</p><button>${stateText.confirm}</button>
      </form>
    </details>`,
  );
}
