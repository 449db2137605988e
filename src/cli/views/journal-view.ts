import { decodeEucJp } from "../../encoding/encodings.js";
import { JOURNAL_HEADINGS, journalText } from "../../language/catalogue/cli/journal.js";
import { logText } from "../../language/catalogue/log.js";
import { asText, joined, phrase, type Text } from "../../language/text.js";
import { type JournalEntry, reasonsOf } from "../../store/centre/journal.js";
import type { Output } from "../../store/centre/outputs.js";
import type { Store } from "../../store/store.js";
import { formatStamp } from "../../time/stamp.js";
import { resultOf } from "../../transports/log.js";
import { LINE_END, trimPadding } from "../../wire/characters.js";
import type { Row } from "../columns.js";
import { say } from "../language/say.js";

type OutputSummary = Pick<Output, "id" | "recipient" | "outputCode" | "route" | "delivered">;

type EmailSummary = Pick<Output, "outputCode" | "emailAddress" | "delivered">;

interface Summary extends Omit<JournalEntry, "message"> {
  readonly outputs: readonly OutputSummary[];
  readonly emails: readonly EmailSummary[];
}

interface Detail extends JournalEntry {
  readonly outputs: readonly (OutputSummary & { readonly message: string })[];
  readonly emails: readonly EmailSummary[];
}

/** For JSON, whose keys are the same in every language. */
export function inWords<Entry extends Summary>(entry: Entry): Omit<Entry, "japaneseReasons"> {
  const { japaneseReasons: _stored, ...rest } = entry;
  return { ...rest, reasons: reasonsOf(entry).map(say) };
}

function summarise({ id, recipient, outputCode, route, delivered }: Output): OutputSummary {
  return { id, recipient, outputCode, route, delivered };
}

function emailsOf(store: Store, journalId: number): EmailSummary[] {
  const emails = store.outputs.emailsOfEntry(journalId);
  return emails.map(({ outputCode, emailAddress, delivered }) => ({ outputCode, emailAddress, delivered }));
}

export function summaryOf(store: Store, { message: _message, ...entry }: JournalEntry): Summary {
  return { ...entry, outputs: store.outputs.answering(entry.id).map(summarise), emails: emailsOf(store, entry.id) };
}

export function detailOf(store: Store, entry: JournalEntry): Detail {
  const outputs = store.outputs.answering(entry.id);
  return {
    ...entry,
    outputs: outputs.map((output) => ({ ...summarise(output), message: decodeEucJp(output.bytes) })),
    emails: emailsOf(store, entry.id),
  };
}

const addressOf = ({ outputCode, recipient }: OutputSummary): Text => logText.sentTo(outputCode, recipient || "-");
const stateOf = (delivered: boolean): Text => (delivered ? journalText.delivered : journalText.waiting);

export function summaryRows(summary: Summary): Row[] {
  const { id, receivedAt, origin, sender, procedure, fault, outputs, emails } = summary;
  const sent = joined(outputs.map(addressOf));
  return [
    [`${id}`, formatStamp(receivedAt), origin, sender || "-", procedure || "-", resultOf(summary), sent],
    ...(fault ? [journalText.fault(fault)] : []),
    ...(summary.scripted ? [journalText.scripted] : []),
    ...reasonsOf(summary).map((reason) => phrase`  ${reason}`),
    ...emails.map(({ outputCode, emailAddress, delivered }) =>
      journalText.email(outputCode, emailAddress, stateOf(delivered)),
    ),
  ];
}

export function detailRows(detail: Detail): Row[] {
  const outputs = detail.outputs.flatMap((output) => {
    const state = output.route === "expired" ? asText(output.route) : joined([output.route, stateOf(output.delivered)]);
    return messageRows(journalText.output(addressOf(output), state), output.message);
  });
  return [
    JOURNAL_HEADINGS,
    ...summaryRows(detail),
    ...(detail.message ? messageRows(journalText.input, detail.message) : []),
    ...outputs,
  ];
}

/** The lines that are not blank, under their numbers. */
function messageRows(title: Text, message: string): Row[] {
  const lines = message.split(LINE_END).map(trimPadding);
  return ["", title, ...lines.flatMap((line, index) => (line ? `${String(index + 1).padStart(5)}  ${line}` : []))];
}
