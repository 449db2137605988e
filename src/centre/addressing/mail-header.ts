import { MAIL_DOMAIN } from "../../registry/registry.js";
import { formatStamp, type Stamp } from "../../time/stamp.js";
import { isPrintableAscii, LINE_END } from "../../wire/characters.js";

export const CENTRE_ADDRESS = `NACCS@${MAIL_DOMAIN}`;

/** Up to 13 characters of three bytes each keep an encoded word and its field name within a line of 76. */
const ENCODED_WORD_TEXT = /.{1,13}/gsu;

interface Fields {
  readonly sentAt: Stamp;
  /** One plain address, already checked. */
  readonly to: string;
  /** Tells the mail from others of the same minute. */
  readonly serial: string | number;
  readonly subject: string;
  readonly charset: string;
  readonly transferEncoding: string;
}

/** The header of a mail from the centre, with the blank line that ends it. */
export function mailHeader({ sentAt, to, serial, subject, charset, transferEncoding }: Fields): string {
  const fields = [
    `Date: ${mailDate(sentAt)}`,
    `From: ${CENTRE_ADDRESS}`,
    `To: ${to}`,
    `Message-ID: <${sentAt}.${serial}@${MAIL_DOMAIN}>`,
    `Subject: ${asFieldText(subject)}`,
    "Mime-Version: 1.0",
    `Content-Type: Text/plain; charset="${charset}"`,
    `Content-Transfer-Encoding: ${transferEncoding}`,
  ];
  return [...fields, "", ""].join(LINE_END);
}

/** `Wed, 01 Apr 2026 10:00:00 +0900` */
function mailDate(stamp: Stamp): string {
  return new Date(`${formatStamp(stamp)}Z`).toUTCString().replace("GMT", "+0900");
}

export const isPlainFieldText = (text: string): boolean => isPrintableAscii(text) && !text.includes("=?");

/** Text beyond printable ASCII, or that a reader would take for an encoded word, is encoded (RFC 2047). */
function asFieldText(text: string): string {
  if (isPlainFieldText(text)) return text;
  const words = text.match(ENCODED_WORD_TEXT) ?? [];
  return words.map((word) => `=?UTF-8?B?${Buffer.from(word).toString("base64")}?=`).join(`${LINE_END} `);
}
