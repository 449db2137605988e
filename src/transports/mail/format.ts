import { mailHeader } from "../../centre/addressing/mail-header.js";
import type { Centre } from "../../centre/centre.js";
import { decodeEucJp } from "../../encoding/encodings.js";
import { MAIL_DOMAIN } from "../../registry/registry.js";
import type { Output } from "../../store/centre/outputs.js";
import { headerItems } from "../../wire/header.js";
import { spanOf } from "../../wire/record.js";

const PLAIN_ADDRESS = /^[\w.!#$%&'*+/=^`{|}~-]+@[A-Za-z0-9.-]+$/;

/** The whole mail for an output, the same bytes each time. Its body is the wire message, unencoded. */
export function mailOf(centre: Centre, output: Output): Buffer {
  const { start, end } = spanOf(headerItems(centre.layouts, "output"), "subject");
  const subject = decodeEucJp(output.bytes.subarray(start, end));
  const { receivedAt } = centre.store.journal.get({ id: output.journalId });
  const header = mailHeader({
    sentAt: receivedAt,
    to: addressOf(centre, output.recipient),
    serial: output.id,
    subject: subject.trim(),
    charset: "EUC-JP",
    transferEncoding: "8bit",
  });
  return Buffer.concat([Buffer.from(header), output.bytes]);
}

/** The registry's `mailAddress` is free text, which must not become two addresses or an SMTP parameter. */
export function addressOf({ registry }: Centre, userCode: string): string {
  const candidates = [registry.mailAddressOf(userCode), `${userCode}@${MAIL_DOMAIN}`];
  return candidates.find((address) => PLAIN_ADDRESS.test(address)) ?? `unknown@${MAIL_DOMAIN}`;
}
