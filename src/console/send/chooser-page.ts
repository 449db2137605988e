import { html } from "hono/html";
import type { Layouts } from "../../wire/layout/layouts.js";
import type { ProcedureLayout } from "../../wire/layout/model.js";
import { type Html, japanese, page } from "../page.js";

/** The simulated procedures, by area. `problem` says why the form that was asked for is not shown. */
export function chooserPage(layouts: Layouts, problem?: string): Html {
  const procedures = layouts.allProcedures();
  const areas = [...new Set(procedures.map(({ area }) => area))].sort().map(
    (name) => html`<section class="card">
      <h2>${name.replaceAll("-", " ")}</h2>
      <ul>${procedures.filter(({ area }) => area === name).map(choice)}</ul>
    </section>`,
  );
  const body = html`
    <div class="heading">
      <h1>Send a message</h1>
      <form class="actions" action="/send">
        <label for="procedure">Procedure code</label>
        <input id="procedure" name="procedure" list="procedures" size="10" autocomplete="off" required autofocus>
        <button class="primary">Open the form</button>
      </form>
    </div>
    ${problem && html`<p class="notice bad" role="alert">${problem}</p>`}
    <div class="procedures">${areas}</div>
    <datalist id="procedures">${procedures.map(({ code, name }) => html`<option value="${code}">${name}</option>`)}</datalist>`;
  return page({ title: "Send", section: "/send", body });
}

function choice({ code, name, title }: ProcedureLayout): Html {
  return html`<li><a href="/send?procedure=${encodeURIComponent(code)}">
    <code>${code}</code> <span>${japanese(name)} <span class="muted">${title}</span></span>
  </a></li>`;
}
