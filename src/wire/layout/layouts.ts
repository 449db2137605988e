import { existsSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../../text/input-error.js";
import { packagePath } from "../../text/package-path.js";
import { compileOutput, compileProcedure, compileRule } from "./compile-layouts.js";
import { compileNodes, type Fail } from "./compile-nodes.js";
import { readLayoutFile } from "./layout-cache.js";
import { itemsOf } from "./lines.js";
import type { CodeTable, Item, LayoutNode, OutputLayout, ProcedureLayout, Rule } from "./model.js";
import { type CommonSpec, codeTableFile, commonFile, outputFile, procedureFile } from "./schema.js";

type Folder = "common" | "procedures" | "outputs" | "codes";

/** The layout files, each compiled once, on first use. */
export class Layouts {
  readonly #roots: readonly string[];
  readonly #cache = new Map<string, unknown>();

  /** A file below `overlay` takes the place of ours of the same name. */
  constructor(overlay?: string) {
    if (overlay && !existsSync(overlay)) {
      throw new InputError(`${overlay}: no such folder of layouts. Check the path.`, { isWrongCall: true });
    }
    this.#roots = [packagePath("layouts"), ...(overlay ? [overlay] : [])];
  }

  /** The procedure codes, output layout codes or table names in a folder, sorted. */
  names(folder: Folder): string[] {
    return [...this.#files(folder).keys()].sort();
  }

  procedure(code: string): ProcedureLayout | undefined {
    return this.#load("procedures", code, (file) => {
      const spec = checkName(readLayoutFile(file, procedureFile), file);
      return compileProcedure(spec, this.#common(), (output) => this.output(output), failIn(file));
    });
  }

  allProcedures(): ProcedureLayout[] {
    return this.names("procedures").flatMap((code) => this.procedure(code) ?? []);
  }

  /** Takes a layout's code (`SAS085`), an output code (`SAS0850`) or that of a notice (`*SMFR`). */
  output(code: string): OutputLayout | undefined {
    if (code === this.systemNotice.code) return this.systemNotice;
    if (code.startsWith("*")) return this.procedure(code.slice(2))?.notice;
    return this.#load("outputs", code.slice(0, 6), (file) =>
      compileOutput(checkName(readLayoutFile(file, outputFile), file), this.#common(), failIn(file)),
    );
  }

  table(name: string): CodeTable | undefined {
    return this.#load("codes", name, (file) => readLayoutFile(file, codeTableFile));
  }

  /** The notice that carries every system-wide result code. */
  get systemNotice(): OutputLayout {
    return this.#once("systemNotice", () => ({
      code: "*CCMSG",
      outputCode: "*CCMSG",
      name: "処理結果通知（共通）",
      title: "System-wide notice",
      source: "published",
      itemSource: "observed",
      class: "R",
      subject: [],
      nodes: this.block("systemNotice"),
    }));
  }

  blockNames(): string[] {
    return Object.keys(this.#common().blocks).sort();
  }

  block(name: string): readonly LayoutNode[] {
    return this.#once(`block ${name}`, () => compileNodes([{ include: name }], this.#common(), failIn("common")));
  }

  /** The fields of a block that is written as one line, such as a header. */
  record(name: "inputHeader" | "outputHeader" | "resultSlot"): readonly Item[] {
    return this.#once(`record ${name}`, () => itemsOf(this.block(name)));
  }

  /** The result codes that no one procedure owns: the common checks, or the system-wide A codes. */
  sharedRules(kind: "checks" | "systemCodes"): ReadonlyMap<string, Rule> {
    return this.#once(kind, () => {
      const specs = Object.entries(this.#common()[kind]);
      return new Map(specs.map(([name, spec]) => [name, compileRule(name, spec, [], failIn("common"))]));
    });
  }

  sharedRule(kind: "checks" | "systemCodes", name: string): Rule {
    return this.sharedRules(kind).get(name) ?? failIn("common")(`${kind}.${name}`, "missing. Add it.");
  }

  #common(): CommonSpec {
    return this.#once("common", () => {
      const merged = commonFile.parse({});
      for (const file of this.#files("common").values()) {
        const data = readLayoutFile(file, commonFile);
        for (const section of commonFile.keyof().options) {
          const twice = Object.keys(data[section]).find((name) => name in merged[section]);
          if (twice) failIn(file)(`${section}.${twice}`, "another file in common/ defines this too. Rename one.");
          Object.assign(merged[section], data[section]);
        }
      }
      return merged;
    });
  }

  #files(folder: Folder): ReadonlyMap<string, string> {
    return this.#once(folder.toUpperCase(), () => {
      const folders = this.#roots.map((root) => join(root, folder)).filter((path) => existsSync(path));
      const files = folders.flatMap((path) => readdirSync(path).map((name) => join(path, name)));
      return new Map(files.filter((file) => file.endsWith(".yaml")).map((file) => [basename(file, ".yaml"), file]));
    });
  }

  #load<Loaded>(folder: Folder, name: string, compile: (file: string) => Loaded): Loaded | undefined {
    const file = this.#files(folder).get(name);
    return file ? this.#once(file, () => compile(file)) : undefined;
  }

  #once<Made>(key: string, make: () => Made): Made {
    if (!this.#cache.has(key)) this.#cache.set(key, make());
    return this.#cache.get(key) as Made;
  }
}

function failIn(file: string): Fail {
  return (where, problem) => {
    throw new InputError(`${file}: ${where}: ${problem}`);
  };
}

function checkName<Spec extends { code: string }>(spec: Spec, file: string): Spec {
  return basename(file, ".yaml") === spec.code ? spec : failIn(file)("code", `name the file ${spec.code}.yaml.`);
}
