import { join } from "node:path";
import { InvalidArgumentError, Option } from "commander";
import { ENCODINGS, type Encoding } from "../encoding/encodings.js";
import { optionText } from "../language/catalogue/cli/options.js";
import { buildRegistry, readRegistryFile } from "../registry/load.js";
import type { Registry } from "../registry/registry.js";
import { parseStamp, type Stamp } from "../time/stamp.js";
import { Layouts } from "../wire/layout/layouts.js";
import { say } from "./language/say.js";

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
  spool: (): Option => new Option("--spool <dir>", say(optionText.spool)).default("spool"),
  db: (): Option => new Option("--db <file>", say(optionText.db)),
  layouts: (): Option => new Option("--layouts <dir>", say(optionText.layouts)),
  registry: (): Option => new Option("--registry <file>", say(optionText.registry)),
  clock: (): Option => new Option("--clock <time>", say(optionText.clock)).argParser(toStamp),
  encoding: (): Option =>
    new Option("--encoding <name>", say(optionText.encoding(ENCODINGS.join(", "))))
      .argParser(encodingAmong(ENCODINGS))
      .default("EUC-JP"),
  strict: (): Option => new Option("--strict", say(optionText.strict)),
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
  if (!stamp) throw new InvalidArgumentError(say(optionText.giveTime));
  return stamp;
}

export function encodingAmong<Name extends string>(names: readonly Name[]): (text: string) => Name {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
  return (text) => {
    const wanted = plain(text).replace(/^(sjis|cp932|windows31j)$/, "shiftjis");
    const encoding = names.find((name) => plain(name) === wanted);
    if (!encoding) throw new InvalidArgumentError(say(optionText.giveOneOf(names.join(", "))));
    return encoding;
  };
}
