import { html } from "hono/html";
import { isEntitled } from "../../centre/admission.js";
import type { Centre } from "../../centre/centre.js";
import { asText } from "../../language/text.js";
import type { User } from "../../registry/schema.js";
import { itemsOf } from "../../wire/layout/lines.js";
import { type Html, japanese, messagePath, page } from "../page.js";
import { type Draft, headerField, openHeaderItems, SENDER_FIELD } from "./draft.js";
import { entries, entry, rowTemplates, suggestionLists } from "./entries.js";
import type { Resend } from "./resend.js";

export function formPage(centre: Centre, draft: Draft | Resend): Html {
  const { layout } = draft;
  const header = openHeaderItems(centre.layouts);
  const isResend = "entry" in draft;
  const body = html`
    <div class="heading">
      <h1>${layout.code} ${japanese(layout.name)} <span class="muted">${layout.title}</span></h1>
      <a class="button" href="/send">Another procedure</a>
    </div>
    ${isResend ? origin(draft) : html`<p class="muted">${asText(layout.summary).en}</p>`}
    <noscript><p class="notice warn">This form needs JavaScript.</p></noscript>
    <form id="draft" autocomplete="off" data-procedure="${layout.code}" data-unchecked ${isResend && "data-resend"}>
      <section class="card" aria-label="Sender and header">
        <div class="entries">${senderEntry(centre, draft)}</div>
        <details>
          <summary>Other fields of the header</summary>
          <p class="muted">A blank ${japanese("識別番号")} is the sender's first. The password and the length are filled in for you.</p>
          <div class="entries">${header.map((item) => entry(item, draft, headerField(item.key)))}</div>
        </details>
      </section>
      <section class="card" aria-label="Items">
        <p class="legend muted"><span class="mark">*</span> required <span class="mark">(*)</span> required in some cases · widths are in bytes · the bar below says what an item may hold</p>
        ${entries(layout.nodes, draft)}
      </section>
      <div class="send-bar">
        <p id="general-remarks" class="remark"></p>
        <p id="failure" class="remark" role="alert"></p>
        <div class="actions">
          <button type="button" id="send" class="primary" aria-keyshortcuts="Control+Enter">Send</button>
          <button type="button" id="download" title="A wire file, with its passwords masked">Download</button>
          <span id="verdict" role="status"></span>
          <button type="button" id="next-defect" hidden>Go to the next defect</button>
          <span id="help" class="muted" lang="ja"><kbd>Ctrl</kbd> <kbd>Enter</kbd> sends</span>
        </div>
        <span id="news" class="visually-hidden" role="status"></span>
      </div>
      ${rowTemplates(layout.nodes)}
      ${suggestionLists(centre.registry, [...header, ...itemsOf(layout.nodes)])}
    </form>`;
  return page({ title: `Send ${layout.code}`, section: "/send", script: "send", body });
}

function origin({ entry: { id, accepted, resultCode, reasons }, losses }: Resend): Html {
  const list = (lines: readonly string[]) => html`<ul lang="ja">${lines.map((line) => html`<li>${line}</li>`)}</ul>`;
  const outcome = accepted ? "accepted" : `refused with ${resultCode}`;
  return html`
    <div class="notice ${accepted ? "" : "bad"}" id="origin">
      <p>Filled from <a href="${messagePath(id)}">message ${id}</a>, which was ${outcome}.</p>
      ${reasons.length > 0 && list(reasons)}
    </div>
    ${losses.length > 0 && html`<div class="notice warn" id="losses"><p>The form differs from the original:</p>${list(losses)}</div>`}`;
}

function senderEntry({ registry }: Centre, { layout, fields }: Draft): Html {
  const chosen = fields[SENDER_FIELD] ?? "";
  const users = [...registry.users.values()];
  const option = ({ code, name, role }: User) =>
    html`<option value="${code}" ${code === chosen && "selected"}>${code} ${name} (${role})</option>`;
  const group = (label: string, members: readonly User[]) =>
    members.length > 0 && html`<optgroup label="${label}">${members.map(option)}</optgroup>`;
  return html`<div class="form-entry medium" data-path="${SENDER_FIELD}">
    <label>
      <span class="entry-name">Sender ${japanese("利用者コード")}</span>
      <select lang="ja">
        ${!registry.users.has(chosen) && html`<option value="${chosen}" selected>${chosen} (not in the registry)</option>`}
        ${group(
          `May send ${layout.code}`,
          users.filter((user) => isEntitled(layout, user)),
        )}
        ${group(
          "Will be refused",
          users.filter((user) => !isEntitled(layout, user)),
        )}
      </select>
    </label>
    <div class="entry-notes"><p class="remark"></p></div>
  </div>`;
}
