import { isPlainFieldText, mailHeader } from "../../centre/addressing/mail-header.js";
import type { Centre } from "../../centre/centre.js";
import { decodeEucJp } from "../../encoding/encodings.js";
import { MAIL_DOMAIN } from "../../registry/registry.js";
import type { MailSummary, Output } from "../../store/centre/outputs.js";
import { headerItems } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { spanOf } from "../../wire/record.js";

const WIRE_CONTENT = { charset: "EUC-JP", transferEncoding: "8bit" };
const PLAIN_ADDRESS = /^[\w.!#$%&'*+/=^`{|}~-]+@[A-Za-z0-9.-]+$/;

export const subjectSpan = (layouts: Layouts): { start: number; end: number } =>
  spanOf(headerItems(layouts, "output"), "subject");

/** The whole mail for an output, the same bytes each time. Its body is the wire message, unencoded. */
export function mailOf(centre: Centre, { id, journalId, recipient, bytes }: Output): Buffer {
  const { start, end } = subjectSpan(centre.layouts);
  const header = mailHeader({
    sentAt: centre.store.journal.get({ id: journalId }).receivedAt,
    to: addressOf(centre, recipient),
    serial: id,
    subject: decodeEucJp(bytes.subarray(start, end)).trim(),
    ...WIRE_CONTENT,
  });
  return Buffer.concat([Buffer.from(header), bytes]);
}

/** Tells the sizes of a user's mails without building them: their headers differ in length by serial and subject alone. */
export function mailSizer(centre: Centre, user: string): (mail: MailSummary) => number {
  const to = addressOf(centre, user);
  const shared = mailHeader({ sentAt: centre.clock.now(), to, serial: "", subject: "", ...WIRE_CONTENT }).length;
  return ({ id, subject, size }) =>
    isPlainFieldText(subject)
      ? shared + String(id).length + subject.length + size
      : mailOf(centre, centre.store.outputs.get({ id })).length;
}

/** The registry's `mailAddress` is free text, which must not become two addresses or an SMTP parameter. */
export function addressOf({ registry }: Centre, userCode: string): string {
  const candidates = [registry.mailAddressOf(userCode), `${userCode}@${MAIL_DOMAIN}`];
  return candidates.find((address) => PLAIN_ADDRESS.test(address)) ?? `unknown@${MAIL_DOMAIN}`;
}
