import { mailHeader } from "../../centre/addressing/mail-header.js";
import type { Centre } from "../../centre/centre.js";
import { decodeEucJp } from "../../encoding/encodings.js";
import { MAIL_DOMAIN } from "../../registry/registry.js";
import type { MailSummary, Output } from "../../store/centre/outputs.js";
import { headerItems } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { spanOf } from "../../wire/record.js";

const PLAIN_ADDRESS = /^[\w.!#$%&'*+/=^`{|}~-]+@[A-Za-z0-9.-]+$/;

export const subjectSpan = (layouts: Layouts): { start: number; end: number } =>
  spanOf(headerItems(layouts, "output"), "subject");

/** The whole mail for an output, the same bytes each time. Its body is the wire message, unencoded. */
export function mailOf(centre: Centre, { id, journalId, recipient, bytes }: Output): Buffer {
  const { start, end } = subjectSpan(centre.layouts);
  const sentAt = centre.store.journal.get({ id: journalId }).receivedAt;
  const header = headerOf(addressOf(centre, recipient), { id, sentAt, subject: bytes.subarray(start, end) });
  return Buffer.concat([Buffer.from(header), bytes]);
}

/** It is ASCII, so its length is its size. */
export function headerOf(to: string, { id, sentAt, subject }: Pick<MailSummary, "id" | "sentAt" | "subject">): string {
  const text = decodeEucJp(subject).trim();
  return mailHeader({ sentAt, to, serial: id, subject: text, charset: "EUC-JP", transferEncoding: "8bit" });
}

/** The registry's `mailAddress` is free text, which must not become two addresses or an SMTP parameter. */
export function addressOf({ registry }: Centre, userCode: string): string {
  const candidates = [registry.mailAddressOf(userCode), `${userCode}@${MAIL_DOMAIN}`];
  return candidates.find((address) => PLAIN_ADDRESS.test(address)) ?? `unknown@${MAIL_DOMAIN}`;
}
