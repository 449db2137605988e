import type { Prose, Text } from "../../language/text.js";

/** Where a fact comes from: NACCS's own text, a third party's software, our choice, or the user's overlay. */
export type Source = "published" | "observed" | "project" | "user";
type Fidelity = "specified" | "described" | "supporting";
export type Attribute = "an" | "n" | "sn" | "j";
export type Format = "date" | "time" | "offset" | "identifier";
type MessageClass = "R" | "M" | "C" | "P" | "T" | "U" | "F";

/** The checks that a layout makes on single items, with no code behind them. */
export const ITEM_CHECKS = [
  "missing",
  "characters",
  "number",
  "format",
  "value",
  "table",
  "tooLong",
  "forbidden",
  "duplicate",
] as const;
export type ItemCheck = (typeof ITEM_CHECKS)[number];

/** The checks that the centre makes on every procedure's message as a whole. */
export const MESSAGE_CHECKS = ["surplus", "indexTag", "temporaryPassword", "notEntitled"] as const;
export type MessageCheck = (typeof MESSAGE_CHECKS)[number];

/** What an item's value names, for the journal's index. The last three together name a vessel's call. */
export const REFERENTS = [
  "bill",
  "awb",
  "container",
  "number",
  "vessel",
  "dischargePort",
  "dischargePortSuffix",
] as const;

/** The sections of the registry that a layout may name as an item's `table`. */
export const REGISTRY_TABLES = ["users", "carriers", "customsOffices", "bondedAreas"] as const;

/** A test on a neighbouring item, which is looked for in the same group first and then further out. */
export interface Condition {
  readonly key: string;
  readonly is: "filled" | "blank" | readonly string[];
}

/** Enough for a pound in kilograms. Procedures calculate with this many, so no item may have more. */
export const MAX_DECIMALS = 8;

/** One line of a message. */
export interface Item {
  readonly kind: "item";
  /** 項番. The header is item 1, and a repeated item counts once. */
  readonly no: number;
  readonly key: string;
  /** Its key below those of the groups around it: `consignor.name`. */
  readonly path: string;
  readonly name: string;
  /** 項目ID. Three characters are NACCS's, four are ours. Each `#` is a digit of the occurrence: `ML#`. */
  readonly id: string;
  readonly attr: Attribute;
  readonly width: number;
  readonly decimals: number;
  readonly required: boolean;
  /** `required` applies only while all of these hold. */
  readonly when: readonly Condition[];
  /** The item must be blank while all the conditions of any one entry hold. */
  readonly blankWhen: readonly (readonly Condition[])[];
  /** The allowed values and their meanings. */
  readonly values?: Readonly<Record<string, Prose>> | undefined;
  readonly table?: string | undefined;
  readonly format?: Format | undefined;
  readonly pattern?: string | undefined;
  /** No two occurrences may hold the same value. */
  readonly unique: boolean;
  /** The offset from which the value is a password. */
  readonly secretFrom?: number | undefined;
  readonly refersTo?: (typeof REFERENTS)[number] | undefined;
  /** NACCS's own result codes for this item, in place of the common ones. */
  readonly codes: Readonly<Partial<Record<ItemCheck, string>>>;
  readonly note?: Prose | undefined;
  /** The user's overlay has set it. */
  readonly overlaid?: boolean | undefined;
  /** The start of the value, which the user's table leaves off the wire: the `JP` of a port. */
  readonly implied?: string | undefined;
  readonly strands?: readonly Strand[];
}

/** A key, or an occurrence: that of a level of the user's repetitions, or else the first. */
export type Step = string | { readonly of: Item | Group; readonly level: number | undefined };

/** Ties an item of a user's table that repeats otherwise than ours to the place of its value under our keys. */
export interface Strand {
  readonly theirs: readonly Step[];
  readonly ours: readonly Step[];
}

/** The key of the group that holds the items which only the user's table has. */
export const EXTRA = "extra";

/** Where a user's table parts a group's items, several groups have the same key, and their values are one. */
export interface Group {
  readonly kind: "group";
  readonly key: string;
  readonly nodes: readonly LayoutNode[];
  /** The shared block whose shape it has, if any. */
  readonly block?: string | undefined;
  /** A node of ours that the user's table lacks. The group stands in for it: it has no lines, and reads as blank. */
  readonly lacks?: LayoutNode | undefined;
  /** The table has some of what `lacks` names after all, and strands bring its values. */
  readonly isFed?: boolean;
}

export interface Repeat {
  readonly kind: "repeat";
  readonly key: string;
  readonly count: number;
  /** The occurrences that must be in use while `when` holds. */
  readonly min: number;
  readonly when: readonly Condition[];
  readonly of: Item | Group;
  readonly strands?: readonly Strand[];
}

export type LayoutNode = Item | Group | Repeat;

/** One result code, and what it means. */
export interface Rule {
  readonly name: string;
  readonly code: string;
  /** The code that the user's has replaced. */
  readonly ourCode?: string | undefined;
  /** Its names and codes in earlier releases, by which a user's file may still know it. */
  readonly formerly?: readonly string[] | undefined;
  /** The items that it points at. The code is reported once for each. */
  readonly items: readonly Item[];
  readonly clause: string;
  readonly source: Source;
  /** What is wrong, and what to do. */
  readonly text: Prose;
}

export interface OutputLayout {
  /** The layout's own name, such as `SAS085` or `*SMFR`. */
  readonly code: string;
  /** As the header carries it: `SAS0850`. */
  readonly outputCode: string;
  /** The other output codes under which the same items travel, each with its source. */
  readonly otherCodes?: Readonly<Record<string, Source>>;
  /** Those of `otherCodes` for which the user has a table of its own. */
  readonly twins?: ReadonlyMap<string, OutputLayout>;
  readonly name: string;
  readonly title: string;
  /** The source of the output code. */
  readonly source: Source;
  /** The source of the item table. */
  readonly itemSource: Source;
  readonly class: MessageClass;
  readonly subject: readonly Item[];
  readonly nodes: readonly LayoutNode[];
  /** The count of the repetition that an inquiry pages through. */
  readonly rowsPerPage?: number | undefined;
  /** Made to measure for a stub's lines, which are sent as they stand, even in class F. */
  readonly isByLine?: boolean;
  /** The keys that an earlier release lacked. */
  readonly addedLater?: readonly string[];
  /** The release that first had it, unless all have. */
  readonly since?: string | undefined;
  /** Why the user's table stands by itself, although we have this layout too. */
  readonly whyUnbound?: Text;
  readonly note?: Prose | undefined;
}

/** An output as one procedure sends it. */
export interface DeclaredOutput {
  readonly layout: OutputLayout;
  readonly to: Prose;
  readonly when: Prose;
  /** It answers an earlier message of its recipient's (pattern EXZ). */
  readonly deferred: boolean;
}

/** An input table as a release had it, before a source put it right. */
export interface EarlierTable {
  readonly release: string;
  readonly nodes: readonly LayoutNode[];
  readonly subject: readonly Item[];
  /** By rule, where a rule points at other keys than it does today. */
  readonly ruleItems: ReadonlyMap<string, readonly Item[]>;
}

export type System = "sea" | "air";

export interface ProcedureLayout {
  readonly code: string;
  readonly name: string;
  readonly title: string;
  readonly area: string;
  readonly system: System | "common";
  /** A sea procedure that the air system has too. The header's system identifier tells them apart. */
  readonly airToo?: boolean;
  readonly fidelity: Fidelity;
  /** The source of the input item table. */
  readonly source: Source;
  readonly summary: Prose;
  /** What we chose where the specifications are silent, and what is left out. */
  readonly choices: readonly Prose[];
  readonly senders: readonly string[];
  readonly nodes: readonly LayoutNode[];
  readonly earlier?: readonly EarlierTable[];
  /** Set when `nodes` is the earlier table of this release, and not today's. */
  readonly release?: string;
  /** The keys that an earlier release lacked. */
  readonly addedLater?: readonly string[];
  /** The release that first had it, unless all have. */
  readonly since?: string | undefined;
  /** Why the user's table stands by itself, although we have this layout too. */
  readonly whyUnbound?: Text;
  /** Set when the user's table is bound to an earlier one of ours. `allNodes` has every key that the module reads. */
  readonly boundTo?: { readonly release: string; readonly allNodes: readonly LayoutNode[] };
  /** The input items that make up the business key in the subject of a notice. */
  readonly subject: readonly Item[];
  /** 処理結果通知. An inquiry has none. */
  readonly notice: OutputLayout | undefined;
  /** What carries a refusal: the notice, or one of an inquiry's outputs. */
  readonly refusal: OutputLayout;
  /** NACCS's own result codes for this procedure, in place of the common ones. */
  readonly codes: Readonly<Partial<Record<MessageCheck, string>>>;
  /** Those of its own and its items' `codes` that the user has given. */
  readonly usersCodes?: ReadonlySet<string>;
  readonly rules: ReadonlyMap<string, Rule>;
  readonly outputs: ReadonlyMap<string, DeclaredOutput>;
}

export interface CodeEntry {
  readonly name: string;
  readonly [property: string]: string;
}

export interface CodeTable {
  readonly title: Prose;
  readonly source: Source;
  readonly codes: Readonly<Record<string, CodeEntry>>;
  /** The file in code-lists/ that has further codes. */
  readonly list?: string | undefined;
  /** A pattern for codes that are legal without being listed. */
  readonly alsoAccepts?: string | undefined;
  readonly note?: Prose | undefined;
}

/** Decoded items. Every value is text, so quantities stay exact; a blank item is `""`. */
export type Value = string | Values | Value[];
export interface Values {
  [key: string]: Value;
}
