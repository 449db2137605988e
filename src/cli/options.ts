import { join } from "node:path";
import { InvalidArgumentError, Option } from "commander";
import { ENCODINGS, type Encoding } from "../encoding/encodings.js";
import { buildRegistry, readRegistryFile } from "../registry/load.js";
import type { Registry } from "../registry/registry.js";
import { parseStamp, type Stamp } from "../time/stamp.js";
import { Layouts } from "../wire/layout/layouts.js";

/** The options that several commands take, as commander hands them over. */
export interface SharedOptions {
  readonly layouts?: string;
  readonly registry?: string;
  readonly clock?: Stamp;
  readonly encoding: Encoding;
  readonly strict?: boolean;
}

export interface DatabaseOptions {
  readonly spool: string;
  readonly db?: string;
}

export const sharedOption = {
  spool: (): Option =>
    new Option("--spool <dir>", "the folder of inbox, outbox, processed and rejected").default("spool"),
  db: (): Option => new Option("--db <file>", "the database (default: NACCS_DB, else naccs.db in the spool)"),
  layouts: (): Option => new Option("--layouts <dir>", "layouts to lay over the built-in ones"),
  registry: (): Option => new Option("--registry <file>", "a registry in place of the demo one"),
  clock: (): Option => new Option("--clock <time>", "fix the clock, in JST: 2026-04-01T10:00").argParser(toStamp),
  encoding: (): Option =>
    new Option("--encoding <name>", `encoding of written files: ${ENCODINGS.join(", ")}`)
      .argParser(toEncoding)
      .default("EUC-JP"),
  strict: (): Option => new Option("--strict", "forgive nothing in input: refuse what is not the wire format"),
};

export function openLayouts(options: Pick<SharedOptions, "layouts">): Layouts {
  return new Layouts(options.layouts);
}

export function openRegistry(layouts: Layouts, options: Pick<SharedOptions, "registry">): Registry {
  return buildRegistry(layouts, readRegistryFile(options.registry));
}

export function databaseFile({ spool, db }: DatabaseOptions): string {
  return db ?? (process.env.NACCS_DB || join(spool, "naccs.db"));
}

function toStamp(text: string): Stamp {
  const stamp = parseStamp(text);
  if (!stamp) throw new InvalidArgumentError("Give a real date and time, year first: 2026-04-01T10:00.");
  return stamp;
}

function toEncoding(text: string): Encoding {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
  const wanted = plain(text).replace(/^(sjis|cp932|windows31j)$/, "shiftjis");
  const encoding = ENCODINGS.find((name) => plain(name) === wanted);
  if (!encoding) throw new InvalidArgumentError(`Give one of ${ENCODINGS.join(", ")}.`);
  return encoding;
}
