import { isEntitled } from "../../centre/admission.js";
import type { Centre } from "../../centre/centre.js";
import { fillingText, sendText } from "../../language/catalogue/console/send.js";
import { sentences, type Text } from "../../language/text.js";
import { sampleNote } from "../../replay/samples/sample-note.js";
import { sampleOf } from "../../replay/samples/sample-of.js";
import { reasonsOf } from "../../store/centre/journal.js";
import { quote } from "../../wire/characters.js";
import { type Html, html, type Part } from "../markup.js";
import { messagePath, outputPath } from "../paths.js";
import { prose } from "../pieces.js";
import { blankDraft, type Draft, headerField, openHeaderItems, withValues } from "./draft.js";
import { followUpDraft } from "./follow-up.js";
import { resendOf } from "./resend.js";

/** What a form opens with and where that came from, or else why there is no form. */
export type Opening = { readonly draft: Draft; readonly source?: Html } | { readonly problem: Text };

const idOf = (written: string): { id: number } => ({ id: /^\d+$/.test(written) ? Number(written) : 0 });

export function openBlank({ layouts, registry }: Centre, code: string, sender: string | undefined): Opening {
  const layout = layouts.procedure(code.normalize("NFKC").trim().toUpperCase());
  if (!layout) return { problem: sendText.noProcedure(quote(code)) };
  const users = [...registry.users.values()];
  const [usual] = [
    ...users.filter(({ role }) => role === layout.senders[0]),
    ...users.filter((user) => isEntitled(layout, user)),
    ...users,
  ];
  return { draft: blankDraft(layout, sender ?? usual?.code ?? "") };
}

export function openEntry(centre: Centre, id: string): Opening {
  const entry = centre.store.journal.find(idOf(id));
  if (!entry) return { problem: sendText.noEntry(quote(id)) };
  const draft = resendOf(centre, entry);
  if (!("layout" in draft)) return { problem: sendText.noForm(entry.id, draft) };

  const list = (lines: readonly Text[]) =>
    lines.length > 0 && html`<ul>${lines.map((line) => html`<li>${prose(line)}</li>`)}</ul>`;
  const link = html`<a href="${messagePath(entry.id)}">${fillingText.message(entry.id)}</a>`;
  const outcome = entry.accepted
    ? fillingText.fromAccepted(link)
    : fillingText.fromRefused<Part>(link, entry.resultCode);
  const source = html`<div class="notice ${!entry.accepted && "bad"}" id="origin"><p>${outcome}</p>${list(reasonsOf(entry))}</div>
    ${draft.losses.length > 0 && html`<div class="notice warn" id="losses"><p>${fillingText.differs}</p>${list(draft.losses)}</div>`}`;
  return { draft, source };
}

export function openRecalled({ layouts, store }: Centre, id: string): Opening {
  const output = store.outputs.find(idOf(id));
  const draft = output && followUpDraft(layouts, output);
  if (!output || !draft) return { problem: sendText.noRecall(quote(id)) };
  const link = html`<a href="${outputPath(output)}">${output.outputCode}</a>`;
  return { draft, source: html`<p class="notice" id="origin">${fillingText.fromRecall(link)}</p>` };
}

export function openSample({ layouts }: Centre, code: string): Opening {
  const [sample, layout] = [sampleOf(code), layouts.procedure(code)];
  if (!sample || !layout) return { problem: sendText.noSample(quote(code)) };
  const { header, items } = sample.message;
  const blank = blankDraft(layout, header.user);
  const given = openHeaderItems(layouts).flatMap(({ key }) => (header[key] ? [[headerField(key), header[key]]] : []));
  const draft = withValues({ layout, fields: { ...blank.fields, ...Object.fromEntries(given) } }, items);
  const source = html`<p class="notice" id="origin">${prose(sentences(fillingText.fromSample, sampleNote(sample)))}</p>`;
  return { draft, source };
}
