import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { InvalidArgumentError, Option } from "commander";
import { ENCODINGS, type Encoding } from "../encoding/encodings.js";
import { wrongCall } from "../errors/input-error.js";
import { optionText } from "../language/catalogue/cli/options.js";
import { buildRegistry, readRegistryFile } from "../registry/load.js";
import type { Registry, RegistryFile } from "../registry/registry.js";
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
  readonly user?: string;
}

export interface DatabaseOptions {
  readonly spool: string;
  readonly db?: string;
}

type RegistryOptions = Pick<SharedOptions, "registry" | "user"> & Partial<DatabaseOptions>;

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
  user: (): Option => new Option("--user <code>", say(optionText.user)).argParser((code) => code.toUpperCase()),
  strict: (): Option => new Option("--strict", say(optionText.strict)),
};

export function openLayouts(options: Pick<SharedOptions, "layouts">): Layouts {
  return new Layouts(options.layouts);
}

export function openRegistry(layouts: Layouts, options: RegistryOptions, ...added: RegistryFile[]): Registry {
  const registry = buildRegistry(layouts, registryFileOf(options), ...added);
  const { user } = options;
  if (user === undefined || registry.users.has(user)) return registry;
  throw wrongCall(optionText.userUnknown(user, registry.remedy("users", user)));
}

export function registryFileOf(options: RegistryOptions): RegistryFile {
  return { ...readRegistryFile(options.registry), unused: unusedRegistry(options) };
}

/** The registry that `naccs init` has written here or beside the spool, if the call does not name one. */
export function unusedRegistry({ registry, spool = "spool" }: RegistryOptions): string | undefined {
  const folders = registry === undefined ? [dirname(spool), "."] : [];
  return folders.map((folder) => join(folder, "registry.yaml")).find(existsSync);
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
