import { isEntitled } from "../../centre/admission.js";
import type { Centre } from "../../centre/centre.js";
import { frameText } from "../../language/catalogue/console/frame.js";
import { usersText } from "../../language/catalogue/console/journal.js";
import { sendText } from "../../language/catalogue/console/send.js";
import { roleText } from "../../language/catalogue/terms.js";
import type { Text } from "../../language/text.js";
import type { User } from "../../registry/schema.js";
import { sampleOf } from "../../replay/samples/sample-of.js";
import { itemsOf } from "../../wire/layout/lines.js";
import { type Html, html } from "../markup.js";
import type { Page } from "../page.js";
import { japanese, prose } from "../pieces.js";
import { type Draft, headerField, openHeaderItems, SENDER_FIELD } from "./draft.js";
import { entries, entry, rowTemplates, suggestionLists } from "./entries.js";
import type { Resend } from "./resend.js";

const mark = (sign: string): Html => html`<span class="mark">${sign}</span>`;

/** `source` says where the draft's values came from. */
export function formPage(centre: Centre, draft: Draft | Resend, source?: Html): Page {
  const { layout } = draft;
  const header = openHeaderItems(centre.layouts);
  const body = html`
    <div class="heading">
      <h1>${layout.code} ${japanese(layout.name)} ${{ en: html`<span class="muted">${layout.title}</span>`, ja: "" }}</h1>
      <div class="actions">
        ${sampleOf(layout.code) && html`<a class="button" href="/send?sample=${layout.code}">${sendText.fillSample}</a>`}
        <a class="button" href="/send">${sendText.another}</a>
      </div>
    </div>
    ${source ?? html`<p class="muted">${prose(layout.summary)}</p>`}
    <noscript><p class="notice warn">${frameText.needsScript}</p></noscript>
    <form id="draft" autocomplete="off" data-procedure="${layout.code}" data-unchecked ${source && "data-filled"}>
      <section class="card" aria-label="${sendText.senderAndHeader}">
        <div class="entries">${senderEntry(centre, draft)}</div>
        <details>
          <summary>${sendText.otherFields}</summary>
          <p class="muted">${prose(sendText.headerNote)}</p>
          <div class="entries">${header.map((item) => entry(item, draft, headerField(item.key)))}</div>
        </details>
      </section>
      <section class="card" aria-label="${sendText.items}">
        <p class="legend muted">${sendText.legend(mark("*"), mark("(*)"))}</p>
        ${entries(layout.nodes, draft)}
      </section>
      <div class="send-bar">
        <p id="general-remarks" class="remark"></p>
        <p id="failure" class="remark" role="alert"></p>
        <div class="actions">
          <button type="button" id="send" class="primary" aria-keyshortcuts="Control+Enter">${sendText.send}</button>
          <button type="button" id="download" title="${sendText.downloadHint}">${frameText.download}</button>
          <span id="verdict" role="status"></span>
          <button type="button" id="next-defect" hidden>${sendText.nextDefect}</button>
          <span id="help" class="muted" lang="ja">${sendText.shortcut(html`<kbd>Ctrl</kbd> <kbd>Enter</kbd>`)}</span>
        </div>
        <span id="news" class="visually-hidden" role="status"></span>
      </div>
      ${rowTemplates(layout.nodes)}
      ${suggestionLists(centre.registry, [...header, ...itemsOf(layout.nodes)])}
    </form>`;
  return { title: sendText.titleOf(layout.code), section: "/send", script: "send", body };
}

function senderEntry({ registry }: Centre, { layout, fields }: Draft): Html {
  const chosen = fields[SENDER_FIELD] ?? "";
  const users = [...registry.users.values()];
  const option = ({ code, name, role }: User) =>
    html`<option value="${code}" ${code === chosen && "selected"}>${code} ${name} (${roleText[role]})</option>`;
  const group = (label: Text, members: readonly User[]) =>
    members.length > 0 && html`<optgroup label="${label}">${members.map(option)}</optgroup>`;
  return html`<div class="form-entry medium" data-path="${SENDER_FIELD}">
    <label>
      <span class="entry-name">${prose(sendText.sender)}</span>
      <select lang="ja">
        ${!registry.users.has(chosen) && html`<option value="${chosen}" selected>${chosen} (${usersText.unlisted})</option>`}
        ${group(
          sendText.maySend(layout.code),
          users.filter((user) => isEntitled(layout, user)),
        )}
        ${group(
          sendText.willBeRefused,
          users.filter((user) => !isEntitled(layout, user)),
        )}
      </select>
    </label>
    <div class="entry-notes"><p class="remark"></p></div>
  </div>`;
}
