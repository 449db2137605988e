import type { InputHeader, OutputHeader, OutputsByCode, Procedures } from "../generated/layouts.js";
import type { Given, GivenValues, Stage } from "../replay/given/types.js";
import type { Written } from "../wire/written.js";

/** A header's fields. A blank one is absent, and the length is always worked out. */
type Fields<Header> = { readonly [Key in Exclude<keyof Header, "length" | `reserved${string}`>]?: string | undefined };

/** A message to send, in the shape of a scenario's file. The procedure code decides the type of its items. */
export interface Message<Code extends string = string> {
  /** The registry gives the user's ID number and password, unless they are given here. */
  readonly header: Fields<InputHeader> & { readonly procedure: Code; readonly user: string };
  readonly items?:
    | (Code extends keyof Procedures ? Written<Procedures[Code]["input"] | Procedures[Code]["earlier"]> : object)
    | undefined;
  /** The number of lines in the body, to drop a blank tail or to send blank occurrences. */
  readonly lineCount?: number | undefined;
  /** A release, such as `0.1.0`, whose item table is to be used. Without it, the items decide. */
  readonly table?: string | undefined;
}

interface Decoded<Code, Header, Items> {
  /** An output's code, such as `SAS0850` or `*SMFR`, or an input's procedure code. */
  readonly code: Code;
  /** An output's `user` is its recipient. */
  readonly header: Fields<Header> & { readonly procedure: string; readonly user: string };
  /** Every value is text, and blank is `""`. */
  readonly items: Items;
  readonly lineCount?: number;
  /** The release whose item table an input has, if that is not today's. */
  readonly table?: string;
  readonly bytes: Buffer;
}

/** A decoded input. Comparing its `code` narrows its `items`. */
export type Input<Code extends keyof Procedures = keyof Procedures> = Code extends unknown
  ? Decoded<Code, InputHeader, Unchecked<Procedures[Code]["input"]>>
  : never;

/** Decoding does not check values, so an item may hold any text. */
type Unchecked<Items> = { [Key in keyof Items]: Items[Key] extends string ? string : Items[Key] };

/** A decoded output. Comparing its `code` narrows its `items`. */
export type Output<Code extends keyof OutputsByCode = keyof OutputsByCode> = Code extends unknown
  ? Decoded<Code, OutputHeader, OutputsByCode[Code]>
  : never;

/** What came of one message. */
export interface Reply {
  readonly accepted: boolean;
  /** `00000`, or the code of the first error. */
  readonly resultCode: string;
  /** One line for each error, warning or failed unit. The wording may change. */
  readonly reasons: readonly string[];
  /** The units of internal processing that failed, although the message was accepted: once for each result code. */
  readonly failedUnits: readonly { readonly number: string; readonly code: string }[];
  /** To every recipient, in the order of output. */
  readonly outputs: readonly Output[];
  /** The e-mail that goes with the outputs. `bytes` are those of an .eml file. */
  readonly emails: readonly { readonly to: string; readonly bytes: Buffer }[];
}

export interface JournalEntry extends Reply {
  readonly id: number;
  /** In JST: `2026-04-01T10:00`. */
  readonly receivedAt: string;
  /** `library`, `(clock)` for work that fell due, `(officer)`, `(given)`, or a scenario's file. */
  readonly origin: string;
  readonly procedure: string;
  readonly sender: string;
  /** The fault that it met, or `""`. */
  readonly fault: string;
  /** A stub answered it. */
  readonly scripted: boolean;
  /** As text, with its passwords masked. */
  readonly message: string;
}

/** A fault for the next messages that match. */
export interface Fault {
  /** The system-wide code to refuse with, or `lose` to process the message and hold its reply for SYG. */
  readonly fault: "A0002" | "A0006" | "A0010" | "A0011" | "lose";
  readonly user?: string | undefined;
  readonly procedure?: string | undefined;
  /** The default is 1. */
  readonly times?: number | undefined;
}

type StubLine = string | { readonly value?: string; readonly width: number; readonly attr?: "an" | "sn" | "n" | "j" };

/** A scripted answer. docs/stubs.md explains each setting. */
export interface Stub {
  readonly procedure: string;
  readonly user?: string;
  readonly match?: { readonly items?: Record<string, string>; readonly lines?: Record<number, string> };
  readonly times?: number;
  readonly result?: string | readonly string[];
  readonly subject?: string;
  readonly notice?: Record<string, unknown> | readonly StubLine[];
  readonly outputs?: readonly {
    readonly code?: string;
    readonly items?: Record<string, unknown>;
    readonly lines?: readonly StubLine[];
    readonly file?: string;
    readonly to?: string;
    readonly afterMinutes?: number;
    readonly class?: "R" | "M" | "C" | "P" | "T" | "U" | "F";
    readonly subject?: string;
  }[];
}

export interface CentreOptions {
  /** The path of a registry in place of the demo one, or entries to add to the demo one. */
  readonly registry?: string | object | undefined;
  /** The path of a folder of layouts to lay over the built-in ones. */
  readonly layouts?: string | undefined;
  /** Stops the clock at a time in JST, such as `2026-04-01T10:00`. Without it, the clock follows the host. */
  readonly clock?: string | undefined;
  /** The language of reasons and errors. The default is `en`. */
  readonly language?: "en" | "ja" | undefined;
  /** Refuse bytes that differ from the wire format in any way. */
  readonly strict?: boolean | undefined;
}

/** A centre in memory. Every call has finished its work when it returns. */
export interface Centre {
  /** Sends one message. A refusal is a reply like any other. */
  send<Code extends string>(message: Message<Code> | Uint8Array): Reply;
  /** Brings new cargo to a stage by sending the other parties' messages, and returns its numbers. */
  given(stage: Stage, values?: GivenValues): Given;
  /** Sends a scenario's messages, up to and with the file `until`. The centre keeps its registry and its clock. */
  play(folder: string, options?: { readonly until?: string | undefined }): JournalEntry[];
  /** The centre's time, in JST: `2026-04-01T10:00`. */
  now(): string;
  /** Stops the clock at a time, and returns the outputs of the work that fell due. */
  setClock(time: string): Output[];
  /** The same, by a span such as `30m` or `1d12h`. */
  advanceClock(span: string): Output[];
  addFault(fault: Fault): void;
  clearFaults(): void;
  /** It is tried before the stubs that are there already. */
  addStub(stub: Stub): void;
  /** Removes the stubs that were added. Those of the registry stay. */
  clearStubs(): void;
  /** The entries that match, oldest first. `after` is an entry's id. */
  journal(filter?: {
    readonly after?: number | undefined;
    readonly sender?: string | undefined;
    readonly procedure?: string | undefined;
    readonly accepted?: boolean | undefined;
    /** Only those that were refused, or have a failed unit. */
    readonly failed?: boolean | undefined;
    /** That of the message, or of a failed unit. */
    readonly resultCode?: string | undefined;
  }): JournalEntry[];
  /** The data, the journal, the faults and the clock, as bytes that any centre can restore. */
  snapshot(): Buffer;
  restore(snapshot: Uint8Array): void;
  /** Makes the centre as it was when it was created. */
  reset(): void;
  /** Frees its memory. */
  close(): void;
}
