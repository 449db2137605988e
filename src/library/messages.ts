import { withCredentials } from "../centre/credentials.js";
import { UNREADABLE } from "../encoding/encodings.js";
import { InputError } from "../errors/input-error.js";
import { respelt } from "../inspection/message-file.js";
import type { Registry } from "../registry/registry.js";
import { fromDocument, toDocument } from "../wire/document.js";
import { cutMessages, type Piece } from "../wire/frames/cutting.js";
import type { Frame } from "../wire/frames/frame.js";
import { readFrame } from "../wire/frames/read-frames.js";
import { EncodingError } from "../wire/item.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { linesOf } from "../wire/layout/lines.js";
import { checked, checkedBytes, messageArgument } from "./arguments.js";
import type { Input, Message, Output } from "./types.js";

export function writeMessage(layouts: Layouts, registry: Registry, message: Message): Buffer {
  const { header, items, lineCount, table } = checked(messageArgument, message, "message");
  const given = Object.entries(header).filter((field): field is [string, string] => field[1] !== undefined);
  const document = { header: Object.fromEntries(given), items, lineCount, table };
  try {
    return fromDocument(layouts, withCredentials(layouts, registry, respelt(layouts, document)));
  } catch (error) {
    throw error instanceof EncodingError ? new InputError(`message.${error.message}`) : error;
  }
}

export function piecesOf(layouts: Layouts, bytes: Uint8Array): [Piece, ...Piece[]] {
  const [first, ...others] = cutMessages(layouts, checkedBytes(bytes));
  if (!first) throw new InputError("The bytes do not start with a message header. Give a whole wire message.");
  return [first, ...others];
}

export function readMessages(layouts: Layouts, bytes: Uint8Array): (Input | Output)[] {
  return piecesOf(layouts, bytes).map((piece) => {
    const frame = readFrame(layouts, piece);
    const { header, ...body } = toDocument(layouts, frame);
    const code = header.outputCode ?? header.procedure;
    const problem = whyUnreadable(frame, code);
    if (problem) throw new InputError(`The message at line ${frame.line}: ${problem} \`naccs decode\` shows it whole.`);
    const decoded = { code, header: { procedure: "", user: "", ...header }, ...body, bytes: Buffer.from(piece.bytes) };
    return decoded as Input | Output;
  });
}

/** Where its items would not be all that the message says. */
function whyUnreadable({ defect, direction, layout, body }: Frame, code = ""): string | undefined {
  if (defect) return defect.detail;
  if (!layout && direction === "input") return `${JSON.stringify(code)} has no layout.`;
  const room = layout ? linesOf(layout.nodes).length : body.length;
  if (body.length > room) return `Its body has ${body.length} lines, but ${code} has room for ${room}.`;
  const index = body.findIndex((line) => line.includes(UNREADABLE));
  return index < 0 ? undefined : `Line ${index + 1} of its body holds bytes that are no character.`;
}
