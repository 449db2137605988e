import type { Centre } from "../../centre/centre.js";
import { MAIL_DOMAIN } from "../../registry/registry.js";
import type { Output } from "../../store/outputs.js";
import { decodeEucJp } from "../../text/encodings.js";
import { formatStamp, type Stamp } from "../../time/stamp.js";
import { LINE_END } from "../../wire/characters.js";
import { headerItems } from "../../wire/header.js";
import { spanOf } from "../../wire/record.js";

export const CENTRE_ADDRESS = `NACCS@${MAIL_DOMAIN}`;

const PLAIN_ADDRESS = /^[\w.!#$%&'*+/=^`{|}~-]+@[A-Za-z0-9.-]+$/;
/** Up to 13 characters of three bytes each keep an encoded word and its field name within a line of 76. */
const ENCODED_WORD_TEXT = /.{1,13}/gsu;

/** The whole mail for an output, the same bytes each time. Its body is the wire message, unencoded. */
export function mailOf(centre: Centre, output: Output): Buffer {
  const { start, end } = spanOf(headerItems(centre.layouts, "output"), "subject");
  const subject = decodeEucJp(output.bytes.subarray(start, end));
  const { receivedAt } = centre.store.journal.get({ id: output.journalId });
  const fields = [
    `Date: ${mailDate(receivedAt)}`,
    `From: ${CENTRE_ADDRESS}`,
    `To: ${addressOf(centre, output.recipient)}`,
    `Message-ID: <${receivedAt}.${output.id}@${MAIL_DOMAIN}>`,
    `Subject: ${asFieldText(subject.trim())}`,
    "Mime-Version: 1.0",
    'Content-Type: Text/plain; charset="EUC-JP"',
    "Content-Transfer-Encoding: 8bit",
  ];
  return Buffer.concat([Buffer.from([...fields, "", ""].join(LINE_END)), output.bytes]);
}

/** The registry's `mailAddress` is free text, which must not become two addresses or an SMTP parameter. */
export function addressOf({ registry }: Centre, userCode: string): string {
  const candidates = [registry.mailAddressOf(userCode), `${userCode}@${MAIL_DOMAIN}`];
  return candidates.find((address) => PLAIN_ADDRESS.test(address)) ?? `unknown@${MAIL_DOMAIN}`;
}

/** `Wed, 01 Apr 2026 10:00:00 +0900` */
function mailDate(stamp: Stamp): string {
  return new Date(`${formatStamp(stamp)}Z`).toUTCString().replace("GMT", "+0900");
}

/** Text beyond printable ASCII, or that a reader would take for an encoded word, is encoded (RFC 2047). */
function asFieldText(text: string): string {
  if (/^[ -~]*$/.test(text) && !text.includes("=?")) return text;
  const words = text.match(ENCODED_WORD_TEXT) ?? [];
  return words.map((word) => `=?UTF-8?B?${Buffer.from(word).toString("base64")}?=`).join(`${LINE_END} `);
}
