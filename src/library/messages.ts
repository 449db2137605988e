import { withCredentials } from "../centre/credentials.js";
import { UNREADABLE } from "../encoding/encodings.js";
import { InputError } from "../errors/input-error.js";
import { respelt } from "../inspection/message-file.js";
import { libraryText } from "../language/catalogue/library.js";
import { phrase, type Text } from "../language/text.js";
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
    throw error instanceof EncodingError ? new InputError(phrase`message.${error.text}`) : error;
  }
}

export function piecesOf(layouts: Layouts, bytes: Uint8Array): [Piece, ...Piece[]] {
  const [first, ...others] = cutMessages(layouts, checkedBytes(bytes));
  if (!first) throw new InputError(libraryText.noHeader);
  return [first, ...others];
}

export function readMessages(layouts: Layouts, bytes: Uint8Array): (Input | Output)[] {
  return piecesOf(layouts, bytes).map((piece) => readMessage(layouts, piece));
}

/** The centre has written it, so it is one message and needs no cutting. */
export function readOutput(layouts: Layouts, bytes: Buffer): Output {
  return readMessage(layouts, { bytes, line: 1, unicode: undefined, hasMark: false }) as Output;
}

function readMessage(layouts: Layouts, piece: Piece): Input | Output {
  const frame = readFrame(layouts, piece);
  const document = toDocument(layouts, frame);
  const code = document.header.outputCode ?? document.header.procedure;
  const problem = whyUnreadable(frame, code);
  if (problem) throw new InputError(libraryText.unreadable(frame.line, problem));
  const header = { procedure: "", user: "", ...document.header };
  return { code, ...document, header, bytes: Buffer.from(piece.bytes) } as Input | Output;
}

/** Where its items would not be all that the message says. */
function whyUnreadable({ defect, direction, layout, body }: Frame, code = ""): Text | undefined {
  if (defect) return defect.detail;
  if (!layout && direction === "input") return libraryText.noLayout(JSON.stringify(code));
  const room = layout ? linesOf(layout.nodes).length : body.length;
  if (body.length > room) return libraryText.surplus(body.length, code, room);
  const index = body.findIndex((line) => line.includes(UNREADABLE));
  return index < 0 ? undefined : libraryText.noCharacter(index + 1);
}
