import { InputError } from "../../errors/input-error.js";
import { smtpText } from "../../language/catalogue/mail.js";
import { LINE_END, quote } from "../../wire/characters.js";
import { cutMessages } from "../../wire/frames/cutting.js";
import { readInputHeader } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";

const STARTS_WITH_FIELD = /^[!-9;-~]+:/;
const CHARSET = /^Content-Type:.*?;[ \t]{0,80}charset ?= ?"?([\w.:-]+)/im;

/** The messages in a mail, as their sender wrote them, and the charset that it names. The subject takes no part. */
export function bodyOf(layouts: Layouts, mail: Buffer): { bytes: Buffer; charset: string | undefined } {
  const { fields, body } = splitMail(mail.toString("latin1"));
  if (fieldValue(fields, "Content-Type").startsWith("multipart/")) {
    throw new InputError(smtpText.multipart);
  }
  const bytes = withoutUncountedLineEnd(layouts, decodeBody(body, fieldValue(fields, "Content-Transfer-Encoding")));
  return { bytes, charset: CHARSET.exec(fields)?.[1] };
}

function splitMail(mail: string): { fields: string; body: string } {
  if (!STARTS_WITH_FIELD.test(mail)) return { fields: "", body: mail.replace(/^\r?\n/, "") };
  const blankLine = /\n\r?\n/.exec(mail);
  if (!blankLine) return { fields: unfold(mail), body: "" };
  return { fields: unfold(mail.slice(0, blankLine.index)), body: mail.slice(blankLine.index + blankLine[0].length) };
}

const unfold = (fields: string): string => fields.replace(/\r?\n(?=[ \t])/g, "");

/** In lower case, without its parameters and comments. */
function fieldValue(fields: string, name: string): string {
  return new RegExp(`^${name}:[ \t"]*([^\\s;("]*)`, "im").exec(fields)?.[1]?.toLowerCase() ?? "";
}

function decodeBody(body: string, encoding: string): Buffer {
  if (["", "7bit", "8bit", "binary"].includes(encoding)) return Buffer.from(body, "latin1");
  if (encoding === "base64") return decodeBase64(body);
  if (encoding === "quoted-printable") return decodeQuotedPrintable(body);
  throw new InputError(smtpText.unknownTransferEncoding(quote(encoding.slice(0, 40))));
}

/** Node's decoder would skip a stray character, and drop all that follows padding. */
function decodeBase64(body: string): Buffer {
  if (/[^A-Za-z0-9+/=\s]|=\s*[^=\s]/.test(body)) {
    throw new InputError(smtpText.notBase64);
  }
  return Buffer.from(body, "base64");
}

/** Spaces at the end of a line are kept: they are an item's padding. */
function decodeQuotedPrintable(body: string): Buffer {
  const text = body.replace(/((?:=[0-9A-F]{2}){1,100})|=[ \t]*\r?\n/gi, (_, escapes: string = "") =>
    Buffer.from(escapes.replaceAll("=", ""), "hex").toString("latin1"),
  );
  return Buffer.from(text, "latin1");
}

/** Gateways put a line end of their own before the closing dot. It belongs to the mail, so `--strict` must not see it. */
function withoutUncountedLineEnd(layouts: Layouts, body: Buffer): Buffer {
  const last = cutMessages(layouts, body).at(-1)?.bytes;
  if (!last) return body;
  const { length } = readInputHeader(layouts, last.toString("latin1", 0, last.indexOf(LINE_END)));
  const isUncounted = last.toString("latin1", Number(length) - LINE_END.length) === LINE_END + LINE_END;
  return isUncounted ? body.subarray(0, -LINE_END.length) : body;
}
