import { decodeUtf16 } from "../encoding/encodings.js";
import { InputError } from "../errors/input-error.js";
import { checkSize, readUserFile } from "../files/text-file.js";
import { inspectionText } from "../language/catalogue/cli/inspection.js";
import { filesBelow, isFolder } from "../replay/folders.js";
import { cutMessages } from "../wire/frames/cutting.js";
import type { Frame } from "../wire/frames/frame.js";
import { readFrames } from "../wire/frames/read-frames.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { say } from "./language/say.js";

export const STANDARD_INPUT = "-";

const SNIFFED_BYTES = 65_536;

export interface InputFile {
  readonly name: string;
  readonly bytes: Buffer;
}

/** A folder stands for its files, since no shell on Windows expands `*`. An empty one is left to give its error. */
export function filesNamed(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const files = isFolder(path) ? filesBelow(path) : [];
    return files.length > 0 ? files : [path];
  });
}

export async function readInputFile(path: string): Promise<InputFile> {
  if (path !== STANDARD_INPUT) return { name: path, bytes: readUserFile(path) };
  const name = say(inspectionText.standardInput);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin) {
    size += chunk.length;
    checkSize(size, name);
    chunks.push(chunk);
  }
  return { name, bytes: Buffer.concat(chunks) };
}

/** The messages of a wire file. There is at least one. */
export function framesOf(layouts: Layouts, { name, bytes }: InputFile): Frame[] {
  const frames = readFrames(layouts, bytes);
  if (frames.length > 0) return frames;
  if (bytes.length === 0) throw new InputError(inspectionText.empty(name));
  throw new InputError(inspectionText.noHeader(name));
}

/** YAML or JSON, as opposed to wire bytes. */
export function isDocument(layouts: Layouts, { name, bytes }: InputFile): boolean {
  const start = bytes.subarray(0, SNIFFED_BYTES);
  const seemsSo = /\.(ya?ml|json)$/i.test(name) || (decodeUtf16(start) ?? start).includes("header");
  return seemsSo && cutMessages(layouts, start).length === 0;
}
