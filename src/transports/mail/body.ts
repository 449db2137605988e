import { InputError } from "../../errors/input-error.js";
import { LINE_END, quote } from "../../wire/characters.js";
import { cutMessages } from "../../wire/frames/cutting.js";
import { readInputHeader } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";

const STARTS_WITH_FIELD = /^[!-9;-~]+:/;

/** The messages in a mail, as their sender wrote them. The media type, the charset and the subject take no part. */
export function bodyOf(layouts: Layouts, mail: Buffer): Buffer {
  const { fields, body } = splitMail(mail.toString("latin1"));
  if (fieldValue(fields, "Content-Type").startsWith("multipart/")) {
    throw new InputError("The mail is multipart. Send the message as the whole body, not as an attachment.");
  }
  return withoutUncountedLineEnd(layouts, decodeBody(body, fieldValue(fields, "Content-Transfer-Encoding")));
}

function splitMail(mail: string): { fields: string; body: string } {
  if (!STARTS_WITH_FIELD.test(mail)) return { fields: "", body: mail.replace(/^\r?\n/, "") };
  const blankLine = /\n\r?\n/.exec(mail);
  if (!blankLine) return { fields: mail, body: "" };
  return { fields: mail.slice(0, blankLine.index), body: mail.slice(blankLine.index + blankLine[0].length) };
}

/** In lower case, without its parameters and comments. */
function fieldValue(fields: string, name: string): string {
  const unfolded = fields.replace(/\r?\n(?=[ \t])/g, "");
  return new RegExp(`^${name}:[ \t"]*([^\\s;("]*)`, "im").exec(unfolded)?.[1]?.toLowerCase() ?? "";
}

function decodeBody(body: string, encoding: string): Buffer {
  if (["", "7bit", "8bit", "binary"].includes(encoding)) return Buffer.from(body, "latin1");
  if (encoding === "base64") return decodeBase64(body);
  if (encoding === "quoted-printable") return decodeQuotedPrintable(body);
  throw new InputError(
    `Content-Transfer-Encoding is ${quote(encoding.slice(0, 40))}. Use 8bit, base64 or quoted-printable.`,
  );
}

/** Node's decoder would skip a stray character, and drop all that follows padding. */
function decodeBase64(body: string): Buffer {
  if (/[^A-Za-z0-9+/=\s]|=\s*[^=\s]/.test(body)) {
    throw new InputError("The body is not base64, as Content-Transfer-Encoding says. Encode it, or declare 8bit.");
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
