import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import yauzl, { type Entry, type Options, type ZipFile } from "yauzl";
import { InputError, messageOf } from "../errors/input-error.js";
import { decodeText } from "../files/text-file.js";
import { readingText } from "../language/catalogue/importer/reading.js";
import { about } from "../language/text.js";
import { inMegabytes, LIMITS } from "./limits.js";

/** A file in a zip. Its name is only ever shown: nothing is unpacked to the disk. */
export interface ZipEntry {
  readonly name: string;
  /** As the zip declares it. Unpacking stops where it is exceeded. */
  readonly size: number;
  read(): Promise<Buffer>;
}

/** That of a first entry, and that of an empty zip. */
const SIGNATURES = ["PK\x03\x04", "PK\x05\x06"];

const open = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);

export const isZip = (bytes: Buffer): boolean => SIGNATURES.includes(bytes.toString("latin1", 0, 4));

export const isWorkbook = (entries: readonly ZipEntry[]): boolean =>
  entries.some(({ name }) => name === "xl/workbook.xml");

export async function entriesOfZip(bytes: Buffer, file: string): Promise<ZipEntry[]> {
  const refuse = (error: unknown): never => {
    throw new InputError(about(file, readingText.zipDamaged(messageOf(error))));
  };
  const zip = await open(bytes, { lazyEntries: true, decodeStrings: false }).catch(refuse);
  if (zip.entryCount > LIMITS.zipEntries) throw new InputError(about(file, readingText.zipCrowded(LIMITS.zipEntries)));
  const entries = await listed(zip).catch(refuse);
  return entries
    .map((entry) => {
      const name = nameOf(entry);
      return { name, size: entry.uncompressedSize, read: () => unpack(zip, entry, `${file}/${name}`) };
    })
    .filter(({ name }) => !name.endsWith("/"));
}

function listed(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on("entry", (entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip.on("end", () => resolve(entries));
    zip.on("error", reject);
    zip.readEntry();
  });
}

/** Windows writes names in Shift_JIS, and does not say so. */
function nameOf({ fileNameRaw }: Entry): string {
  try {
    return decodeText(fileNameRaw, "").replaceAll("\\", "/");
  } catch {
    return fileNameRaw.toString();
  }
}

async function unpack(zip: ZipFile, entry: Entry, file: string): Promise<Buffer> {
  if (entry.isEncrypted()) throw new InputError(about(file, readingText.zipLocked));
  if (entry.uncompressedSize > LIMITS.zipEntryBytes) {
    throw new InputError(about(file, readingText.unpacksTooLarge(inMegabytes(LIMITS.zipEntryBytes))));
  }
  try {
    return await buffer(await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream).call(zip, entry));
  } catch (error) {
    throw new InputError(about(file, readingText.zipDamaged(messageOf(error))));
  }
}
