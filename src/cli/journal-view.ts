import { decodeEucJp } from "../encoding/encodings.js";
import type { JournalEntry } from "../store/centre/journal.js";
import type { Output } from "../store/centre/outputs.js";
import type { Store } from "../store/store.js";
import { formatStamp } from "../time/stamp.js";
import { LINE_END, trimPadding } from "../wire/characters.js";
import type { Row } from "./columns.js";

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

export const HEADINGS = ["Id", "Received", "Origin", "Sender", "Procedure", "Result", "Outputs"];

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

const addressOf = ({ outputCode, recipient }: OutputSummary): string => `${outputCode} to ${recipient || "-"}`;

export function summaryRows(summary: Summary): Row[] {
  const { id, receivedAt, origin, sender, procedure, resultCode, reasons, fault, outputs, emails } = summary;
  const sent = outputs.map(addressOf).join(", ");
  return [
    [`${id}`, formatStamp(receivedAt), origin, sender || "-", procedure || "-", resultCode, sent],
    ...(fault ? [`  Injected fault: ${fault}`] : []),
    ...(summary.scripted ? ["  Answered by a stub (scripted)"] : []),
    ...reasons.map((reason) => `  ${reason}`),
    ...emails.map(
      ({ outputCode, emailAddress, delivered }) =>
        `  E-mail of ${outputCode} to ${emailAddress} (${delivered ? "delivered" : "waiting"})`,
    ),
  ];
}

export function detailRows(detail: Detail): Row[] {
  const outputs = detail.outputs.flatMap((output) => {
    const progress = output.delivered ? "delivered" : "waiting";
    const state = output.route === "expired" ? output.route : `${output.route}, ${progress}`;
    return messageRows(`Output ${addressOf(output)} (${state})`, output.message);
  });
  return [
    HEADINGS,
    ...summaryRows(detail),
    ...(detail.message ? messageRows("Input", detail.message) : []),
    ...outputs,
  ];
}

/** The lines that are not blank, under their numbers. */
function messageRows(title: string, message: string): Row[] {
  const lines = message.split(LINE_END).map(trimPadding);
  return ["", title, ...lines.flatMap((line, index) => (line ? `${String(index + 1).padStart(5)}  ${line}` : []))];
}
