import { encode, wrap } from "nodemailer/lib/qp";
import { decodeEucJp } from "../../encoding/encodings.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import type { Output } from "../../store/centre/outputs.js";
import { LINE_END } from "../../wire/characters.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { linesOf } from "../../wire/layout/lines.js";
import type { WrittenOutput } from "../answer.js";
import { mailHeader } from "./mail-header.js";

/** The e-mails that go with a message's outputs: one for each address, so that none depends on another. */
export function emailsOf(layouts: Layouts, entry: JournalEntry, outputs: readonly WrittenOutput[]): Partial<Output>[] {
  const copies = outputs.flatMap(
    (output) => output.emailAddresses?.filter(Boolean).map((to) => ({ to, output })) ?? [],
  );
  return copies.map(({ to, output }, index) => {
    const { subject, text } = inWords(layouts, output);
    const header = mailHeader({
      sentAt: entry.receivedAt,
      to,
      serial: `${entry.id}.${index + 1}`,
      subject,
      charset: "UTF-8",
      transferEncoding: "quoted-printable",
    });
    const bytes = Buffer.from(header + wrap(encode(text)));
    return { journalId: entry.id, ...output, route: "email", emailAddress: to, bytes };
  });
}

/** An output for people to read: each item that is filled, under its name. */
function inWords(layouts: Layouts, { outputCode, bytes }: WrittenOutput): { subject: string; text: string } {
  const layout = layouts.output(outputCode);
  if (!layout) throw new Error(`${outputCode} has no layout`);
  const [, ...body] = decodeEucJp(bytes).split(LINE_END);
  const filled = linesOf(layout.nodes)
    .map((line, index) => ({ ...line, value: body[index]?.trim() }))
    .filter(({ value }) => value);
  const key = filled.filter(({ item }) => layout.subject.some(({ path }) => path === item.path));
  const lines = filled.map(
    ({ item, occurrences, value }) => `${item.name}${occurrences.map((number) => `[${number}]`).join("")}: ${value}`,
  );
  return {
    subject: [layout.name, ...key.map(({ value }) => value)].join(" "),
    text: [`${layout.name} (${layout.title})`, "", ...lines, ""].join(LINE_END),
  };
}
