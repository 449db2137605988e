import { frameText } from "../../language/catalogue/console/frame.js";
import { bytesText, sendText } from "../../language/catalogue/console/send.js";
import { areaText } from "../../language/catalogue/terms.js";
import type { Text } from "../../language/text.js";
import { textFor } from "../../language/text.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import type { ProcedureLayout } from "../../wire/layout/model.js";
import { type Html, html } from "../markup.js";
import type { Page } from "../page.js";
import { alert, japanese } from "../pieces.js";

/** The simulated procedures, by area. `problem` says why the form that was asked for is not shown. */
export function chooserPage(layouts: Layouts, problem?: Text): Page {
  const procedures = layouts.allProcedures();
  const areas = [...new Set(procedures.map(({ area }) => area))].sort().map(
    (name) => html`<section class="card">
      <h2>${textFor(areaText, name) ?? name}</h2>
      <ul>${procedures.filter(({ area }) => area === name).map(choice)}</ul>
    </section>`,
  );
  const body = html`
    <div class="heading">
      <h1>${sendText.title}</h1>
      <form class="actions" action="/send">
        <label for="procedure">${sendText.procedureCode}</label>
        <input id="procedure" name="procedure" list="procedures" size="10" autocomplete="off" required autofocus>
        <button class="primary">${sendText.open}</button>
        <a class="button" href="/send/bytes">${bytesText.title}</a>
      </form>
    </div>
    ${alert(problem)}
    <div class="procedures">${areas}</div>
    <datalist id="procedures">${procedures.map(({ code, name }) => html`<option value="${code}">${name}</option>`)}</datalist>`;
  return { title: frameText.send, section: "/send", body };
}

function choice({ code, name, title }: ProcedureLayout): Html {
  return html`<li><a href="/send?procedure=${encodeURIComponent(code)}">
    <code>${code}</code> <span>${japanese(name)} ${{ en: html`<span class="muted">${title}</span>`, ja: "" }}</span>
  </a></li>`;
}
