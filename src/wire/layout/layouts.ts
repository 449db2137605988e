import { layoutFileText } from "../../language/catalogue/wire/layout-files.js";
import { readShippedYaml } from "../../yaml/shipped-yaml.js";
import { checkOverlay } from "../overlay/check-overlay.js";
import { overlayCommon, overlayTable, withImportedCodes } from "../overlay/common.js";
import { overlayAnyOutput, overlayAnyProcedure } from "../overlay/earlier-releases.js";
import {
  emptyOverlay,
  isWhole,
  LAYOUT_CODE_LENGTH,
  type Overlay,
  readOverlay,
  type UserFile,
} from "../overlay/folder.js";
import { Lists } from "../overlay/lists.js";
import { overlayOutput, overlayTwins } from "../overlay/overlay-outputs.js";
import type { OutputOverlay, ProcedureOverlay } from "../overlay/schema.js";
import { compileOutput, compileProcedure, compileRule } from "./compile-layouts.js";
import { compileNodes } from "./compile-nodes.js";
import { itemsOf } from "./lines.js";
import type {
  CodeTable,
  Item,
  ItemCheck,
  LayoutNode,
  MessageCheck,
  OutputLayout,
  ProcedureLayout,
  Rule,
} from "./model.js";
import { underCode, underEveryCode } from "./output-codes.js";
import {
  type CommonSpec,
  codeTableFile,
  type OutputSpec,
  outputFile,
  type ProcedureSpec,
  procedureFile,
} from "./schema.js";
import { checkName, type Folder, failIn, filesIn, readCommon } from "./shipped-files.js";

/** Our layout files, each compiled once on first use, with the user's folder laid over them. */
export class Layouts {
  readonly isOverlaid: boolean;
  readonly lists: Lists;
  readonly #overlay: Overlay;
  readonly #cache = new Map<string, Map<string, unknown>>();
  /** The outputs and notices that the user's files describe, by the code that a header carries. */
  readonly #byUsersCode = new Map<string, OutputLayout>();

  /** Every defect in the user's folder is reported here, before any message meets it. */
  constructor(overlay?: string) {
    this.isOverlaid = Boolean(overlay);
    this.#overlay = overlay ? readOverlay(overlay) : emptyOverlay();
    this.lists = new Lists(overlay);
    if (!overlay) return;
    this.#common();
    this.#byUsersCode = checkOverlay(this, this.#overlay);
  }

  /** Our procedure codes, output layout codes or table names, sorted. */
  names(folder: Folder): string[] {
    return [...this.#files(folder).keys()].sort();
  }

  /** Also gives a procedure that only the user's folder describes. */
  procedure(code: string): ProcedureLayout | undefined {
    const [file, users] = [this.#files("procedures").get(code), this.#overlay.procedures.get(code)];
    if (!file && !users) return undefined;
    return this.#once("procedure", code, () => {
      const compile = (spec: ProcedureSpec, from: string): ProcedureLayout =>
        compileProcedure(spec, this.#common(), (output) => this.outputNamed(output), failIn(from));
      if (users && isWhole(users.data)) return compile(users.data, users.file);
      const ours = file ? compile(checkName(readShippedYaml(file, procedureFile).data, file), file) : undefined;
      return users ? overlayAnyProcedure(ours, users as UserFile<ProcedureOverlay>, this) : ours;
    });
  }

  /** The procedures that the centre answers. */
  allProcedures(): ProcedureLayout[] {
    return this.names("procedures")
      .flatMap((code) => this.procedure(code) ?? [])
      .filter(({ whyUnbound }) => !whyUnbound);
  }

  isSimulated(code: string): boolean {
    return (
      this.#files("procedures").has(code) && !(this.#overlay.procedures.has(code) && this.procedure(code)?.whyUnbound)
    );
  }

  /** Takes a layout's code (`SAS085`), an output code (`SAS0850`) or that of a notice (`*SMFR`). */
  output(code: string): OutputLayout | undefined {
    if (code === this.systemNotice.code) return this.systemNotice;
    const users = this.#byUsersCode.get(code);
    if (users) return users;
    const layout = code.startsWith("*")
      ? this.procedure(code.slice(2))?.notice
      : this.outputNamed(code.slice(0, LAYOUT_CODE_LENGTH));
    const twin = layout ? underCode(layout, code) : this.#underOtherCode(code);
    if (twin) return twin;
    // Once the user has given an output another code, ours means nothing on the wire.
    const isRenamed = layout && code !== layout.code && !layout.outputCode.startsWith(layout.code);
    return isRenamed ? undefined : layout;
  }

  /** No file is named for such a code, so every output has to be read to find it. */
  #underOtherCode(code: string): OutputLayout | undefined {
    const all = this.#once("common", "otherCodes", () => {
      const others = [...this.names("outputs"), ...this.#overlay.outputs.keys()].flatMap((name) => {
        const layout = this.outputNamed(name);
        return layout ? underEveryCode(layout).slice(1) : [];
      });
      return new Map(others.map((layout) => [layout.outputCode, layout]));
    });
    return all.get(code);
  }

  /** By our code for its layout, whatever its output code is. */
  outputNamed(code: string): OutputLayout | undefined {
    const [file, users] = [this.#files("outputs").get(code), this.#overlay.outputs.get(code)];
    if (!file && !users) return undefined;
    return this.#once("output", code, () => {
      const compile = (spec: OutputSpec, from: string): OutputLayout =>
        compileOutput(spec, this.#common(), failIn(from));
      if (users && isWhole(users.data)) return compile(users.data, users.file);
      const ours = file ? compile(checkName(readShippedYaml(file, outputFile).data, file), file) : undefined;
      if (!ours) return this.#twinNamed(code) ?? overlayOutput(ours, users as UserFile<OutputOverlay>);
      const overlaid = users ? overlayAnyOutput(ours, users as UserFile<OutputOverlay>) : ours;
      return this.isOverlaid ? { ...overlaid, twins: overlayTwins(ours, this.#overlay) } : overlaid;
    });
  }

  #twinNamed(code: string): OutputLayout | undefined {
    const twins = this.names("outputs").flatMap((name) => [...(this.outputNamed(name)?.twins ?? [])]);
    return twins.find(([outputCode]) => outputCode.startsWith(code))?.[1];
  }

  table(name: string): CodeTable | undefined {
    const [file, users] = [this.#files("codes").get(name), this.#overlay.codes.get(name)];
    if (!file && !users && !this.lists.names("codes").includes(name)) return undefined;
    return this.#once("table", name, () => {
      const shipped = file ? readShippedYaml(file, codeTableFile).data : undefined;
      const ours = withImportedCodes(name, shipped, this.lists.get("codes", name));
      return users ? overlayTable(name, ours, users.data) : ours;
    });
  }

  /** The notice that carries every system-wide result code. */
  get systemNotice(): OutputLayout {
    return this.#once("common", "systemNotice", () => ({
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
    return this.#once("block", name, () => compileNodes([{ include: name }], this.#common(), failIn("common")));
  }

  /** The fields of a block that is written as one line, such as a header. */
  record(name: "inputHeader" | "outputHeader" | "resultSlot"): readonly Item[] {
    return this.#once("record", name, () => itemsOf(this.block(name)));
  }

  /** The result codes that no one procedure owns: the common checks, or the system-wide A codes. */
  sharedRules(kind: "checks" | "systemCodes"): ReadonlyMap<string, Rule> {
    return this.#once("common", kind, () => {
      const specs = Object.entries(this.#common()[kind]);
      return new Map(specs.map(([name, spec]) => [name, compileRule(name, spec, [], failIn("common"))]));
    });
  }

  /** The common result code of a check that every procedure makes. */
  commonCheck(check: ItemCheck | MessageCheck): Rule {
    return this.sharedRule(check === "notEntitled" ? "systemCodes" : "checks", check);
  }

  sharedRule(kind: "checks" | "systemCodes", name: string): Rule {
    return this.sharedRules(kind).get(name) ?? failIn("common")(`${kind}.${name}`, layoutFileText.missing);
  }

  #common(): CommonSpec {
    return this.#once("common", "spec", () => {
      const merged = readCommon();
      overlayCommon(merged, this.#overlay.common);
      return merged;
    });
  }

  #files(folder: Folder): ReadonlyMap<string, string> {
    return this.#once("files", folder, () => filesIn(folder));
  }

  #once<Made>(kind: string, key: string, make: () => Made): Made {
    const known = this.#cache.get(kind)?.get(key);
    if (known) return known as Made;
    const made = make();
    this.#cache.set(kind, (this.#cache.get(kind) ?? new Map()).set(key, made));
    return made;
  }
}
