import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { decodeText, readUserFile, writeUserFile } from "../../files/text-file.js";
import { type Overlay, readOverlay } from "../../wire/overlay/folder.js";
import { withRowEdits } from "./row-edits.js";
import { mergedRules, type Sections, sectionsOf, textOf } from "./sections.js";

/** Holds each file as the last import made it, which is how the user's edits are told. Loading passes it over. */
const PRISTINE = ".imported";

/** The settings that a table brings along, and that go when a newer table has no need of them. */
const COMPANIONS: Readonly<Record<string, readonly string[]>> = { items: ["lacks"] };

/** The folder that `naccs import` writes. Whatever the user has changed in it stays. */
export class ImportFolder {
  readonly root: string;
  readonly #force: boolean;
  readonly #before: Overlay | undefined;

  /** A folder that holds anything but layouts is refused here, before a file is written. */
  constructor(root: string, { force = false } = {}) {
    this.root = root;
    this.#force = force;
    this.#before = existsSync(root) ? readOverlay(root) : undefined;
  }

  pathOf(relative: string): string {
    return join(this.root, relative);
  }

  read(relative: string): string | undefined {
    const file = this.pathOf(relative);
    return existsSync(file) ? decodeText(readUserFile(file), file) : undefined;
  }

  /** The user's own file for a layout or table, if it has another place or form than an import would give it. */
  foreignFile(relative: string): string | undefined {
    const [folder, name = ""] = relative.replace(/\.yaml$/, "").split("/");
    const files =
      folder === "procedures" || folder === "outputs" || folder === "codes" ? this.#before?.[folder] : undefined;
    const users = files?.get(name);
    if (!users) return undefined;
    const isInPlace = resolve(users.file) === resolve(this.pathOf(relative));
    const isOverlay = folder === "codes" || !("source" in users.data);
    const isInBlocks = isInPlace && [...sectionsOf(this.read(relative) ?? "").keys()].some(Boolean);
    return isOverlay && isInBlocks ? undefined : users.file;
  }

  /** Lays settings over a YAML file. Gives the names of those that stay as the user has them, against the new ones. */
  putSettings(relative: string, text: string): string[] {
    const current = this.read(relative);
    const users = sectionsOf(current ?? "");
    // A file that the user has deleted starts afresh.
    const pristine = sectionsOf((current !== undefined && this.read(join(PRISTINE, relative))) || "");
    const fresh = sectionsOf(text);
    const gone = [...fresh.keys()].flatMap((name) => COMPANIONS[name] ?? []).filter((name) => !fresh.has(name));
    const kept: string[] = [];
    for (const name of [...fresh.keys(), ...gone]) {
      const isOrphan = kept.some((owner) => COMPANIONS[owner]?.includes(name));
      const merged = isOrphan ? undefined : this.#merge(name, pristine.get(name), users.get(name), fresh.get(name));
      if (merged === undefined) {
        if (!isOrphan && name !== "lacks") kept.push(name);
        continue;
      }
      put(users, name, merged);
      put(pristine, name, fresh.get(name) ?? "");
    }
    this.#write(relative, textOf(users), textOf(pristine));
    return kept;
  }

  #merge(name: string, before = "", users = "", fresh = ""): string | undefined {
    if (users === before || users === fresh || (!users && fresh !== before) || (this.#force && name !== "rules"))
      return fresh;
    if (fresh === before || name === "code" || name === "" || name === "name") return users;
    if (name === "rules") return /^rules:\s*(#.*)?$/m.test(users) ? mergedRules(before, users, fresh) : undefined;
    return before && (name === "items" || name === "notice") ? withRowEdits(before, users, fresh) : undefined;
  }

  /** Adds entries to a list. One that the user has changed or deleted stays so. */
  putEntries(
    relative: string,
    fresh: ReadonlyMap<string, unknown>,
    parse: (text: string, file: string) => object,
  ): void {
    const entriesIn = (path: string): Map<string, string> => {
      const text = existsSync(this.pathOf(relative)) ? this.read(path) : undefined;
      const entries = Object.entries(text === undefined ? {} : parse(text, this.pathOf(path)));
      return new Map(entries.map(([code, entry]) => [code, JSON.stringify(entry)]));
    };
    const [users, pristine] = [entriesIn(relative), entriesIn(join(PRISTINE, relative))];
    for (const [code, entry] of fresh) {
      if (this.#force || users.get(code) === pristine.get(code)) users.set(code, JSON.stringify(entry));
      pristine.set(code, JSON.stringify(entry));
    }
    this.#write(relative, listText(users), listText(pristine));
  }

  #write(relative: string, text: string, pristine: string): void {
    if (text !== this.read(relative)) writeUserFile(this.pathOf(relative), text, { makeFolder: true });
    writeUserFile(this.pathOf(join(PRISTINE, relative)), pristine, { makeFolder: true });
  }
}

function put(sections: Sections, name: string, text: string): void {
  if (text) sections.set(name, text);
  else sections.delete(name);
}

/** JSON with an entry on each line. */
function listText(entries: ReadonlyMap<string, string>): string {
  const sorted = [...entries].sort(([one], [other]) => (one < other ? -1 : 1));
  return `{\n${sorted.map(([code, entry]) => `  ${JSON.stringify(code)}: ${entry}`).join(",\n")}\n}\n`;
}
