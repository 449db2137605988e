import type { Blocks, OutputCodes, Outputs, Procedures } from "../generated/layouts.js";
import type { Text } from "../language/text.js";
import type { Registry } from "../registry/registry.js";
import type { User } from "../registry/schema.js";
import type { Output } from "../store/centre/outputs.js";
import type { Store } from "../store/store.js";
import type { Day, Stamp } from "../time/stamp.js";
import type { System } from "../wire/layout/model.js";

export type ProcedureCode = keyof Procedures;
export type Input<Code extends ProcedureCode> = Procedures[Code]["input"];

/** An output's values. What is left out is blank, `true` sets a flag, and properties that are no items are ignored. */
export type Draft<Values> = Values extends readonly (infer Occurrence)[]
  ? readonly Draft<Occurrence>[]
  : Values extends object
    ? { readonly [Key in keyof Values]?: Draft<Values[Key]> | undefined }
    : string | number | boolean;

/** One user code or several. Blank ones are passed over, and nobody gets an output twice. */
export type Recipients = string | undefined | readonly (string | undefined)[];
/** Each of `emailAddresses` also gets the output as an e-mail. */
export type Send<Values> = (to: Recipients, values: Draft<Values>, emailAddresses?: readonly string[]) => void;
/** `as` picks one of the `otherCodes` of the output's layout. */
export type Sender<Values, Code = string> = Send<Values> & { as(code: Code): Send<Values> };

/** `index` is the position, from 0, in the repetition that holds the rule's item, and `inner` that in one inside it. */
export type Refuse<Rule extends string> = (rule: Rule, index?: number, inner?: number) => never;
export type Warn<Rule extends string> = (rule: Rule, index?: number, inner?: number) => void;

/** How one unit of internal processing (内部処理) ended. */
export interface Outcome {
  readonly succeeded: boolean;
  /** Its own 処理結果コード, ready for an output. */
  readonly resultCode: string;
}

/** What every procedure can see and do, whatever its layout. */
export interface Services {
  /** The procedure code of the message. */
  readonly procedure: string;
  /** The release whose item table the message has, unless it has today's. Items which that table lacks are blank. */
  readonly earlierTable: string | undefined;
  /** The system that the header names. An output with an air twin goes as that in the air system. */
  readonly system: System;
  /** Answers in another system than the header's, as a task must for air cargo. */
  readonly answerIn: (system: System) => void;
  /** Writes a line to the log if the message is accepted. No output carries it. */
  readonly note: (text: Text) => void;
  readonly sender: User;
  /** The ID number (識別番号) under which the sender has sent it. Blank in a task. */
  readonly idNumber: string;
  readonly now: Stamp;
  readonly today: Day;
  readonly store: Store;
  readonly registry: Registry;
  /**
   * Runs one unit of internal processing. A refusal undoes that unit's effects and outputs, and no others, and the
   * journal shows it under `number`: that of the B/L or container.
   */
  readonly attempt: (unit: () => void, number?: string) => Outcome;
  /** Sends outputs that are held again, after this message's own. */
  readonly resend: (outputs: readonly Output[]) => void;
  /** Copies the items of a shared block out of any values, to keep or to echo. Missing ones are blank. */
  readonly pick: <Block extends keyof Blocks>(block: Block, values: Draft<Blocks[Block]>) => Blocks[Block];
}

export interface Paging<Row> {
  /** Finds up to `limit` rows whose key comes after `after`, which is `""` for the first page. */
  readonly fetch: (after: string, limit: number) => readonly Row[];
  /** Rises from row to row, and fits the index tag. */
  readonly keyOf: (row: Row) => string;
  /** A page ends early where this changes. */
  readonly sectionOf?: (row: Row) => string;
}

interface Typed<Items, Rule extends string, Warning extends string, Sends> extends Services {
  readonly input: Items;
  /** Ends the message with a rule's result code. Nothing that it did is kept. */
  readonly refuse: Refuse<Rule>;
  readonly warn: Warn<Warning>;
  readonly send: Sends;
  /** The rows for this page of an output. If more remain, the reply gets the warning `moreData` and an index tag. */
  readonly page: <Row>(output: keyof Sends & string, paging: Paging<Row>) => Row[];
}

/** `& string` keeps a union of procedures from being mapped one by one, so that only their common outputs remain. */
type Sends<Declared, Codes> = {
  readonly [Name in keyof Declared & string]: Name extends keyof Codes
    ? Sender<Declared[Name], Codes[Name]>
    : Send<Declared[Name]>;
};

/** `Context<"AMR" | "CMR">` offers the rules and outputs that both declare, so that one function can serve both. */
export type Context<Code extends ProcedureCode> = Typed<
  Input<Code>,
  keyof Procedures[Code]["rules"] & string,
  keyof Procedures[Code]["warnings"] & string,
  Sends<Procedures[Code]["outputs"], Procedures[Code]["outputCodes"]>
>;

/** The context of a shared check, which any procedure that declares these rules can pass. */
export interface Checking<Rule extends string> extends Services {
  readonly refuse: Refuse<Rule>;
}

/** The context of a shared step, which any procedure that declares these outputs can pass. */
export interface Sending<Layouts extends Record<string, keyof Outputs>> extends Services {
  readonly send: {
    readonly [Name in keyof Layouts]: Layouts[Name] extends keyof OutputCodes
      ? Sender<Outputs[Layouts[Name]], OutputCodes[Layouts[Name]]>
      : Send<Outputs[Layouts[Name]]>;
  };
}

/** The context as the centre builds it, with names that the layout checks at run time. */
export type LooseContext = Typed<object, string, string, Record<string, Sender<object>>>;

export interface Procedure {
  readonly code: string;
  readonly run: (context: LooseContext) => object | undefined;
  readonly tasks: Readonly<Record<string, (context: LooseContext, reference: string) => object | undefined>>;
}

/** The notice's items echo the input's of the same key, unless the handler returns other values for them. */
type Handler<Code extends ProcedureCode> =
  ((context: Context<Code>) => Draft<Procedures[Code]["notice"]>) | ((context: Context<Code>) => void);

/** A task has its procedure's rules and outputs, and the user on whose behalf it runs as its sender. */
export type TaskContext<Code extends ProcedureCode> = Omit<Context<Code>, "input" | "page">;

/** `tasks` names the work that can be left for later through `store.tasks`. */
export function defineProcedure<Code extends ProcedureCode>(
  code: Code,
  handler: Handler<Code>,
  tasks: Record<string, (context: TaskContext<Code>, reference: string) => void> = {},
): Procedure {
  // The types are generated from the very layout by which the centre decodes the input and looks the names up.
  return { code, run: handler, tasks } as unknown as Procedure;
}
