import type { Exchange } from "../centre/centre.js";
import { printable } from "../errors/printable.js";
import type { Language, Text } from "../language/text.js";
import { formatStamp } from "../time/stamp.js";

/** Takes whole lines. Where they go is the command's business. */
export type LogSink = (lines: string) => void;

/** What a server tells its user. Names and values are users' text, so none can break a line or steer a terminal. */
export class Log {
  readonly language: Language;
  readonly #sink: LogSink;

  constructor(sink: LogSink, language: Language = "en") {
    this.language = language;
    this.#sink = sink;
  }

  note(line: Text | string): void {
    this.#write([typeof line === "string" ? line : line[this.language]]);
  }

  exchanges(exchanges: readonly Exchange[]): void {
    this.#write(exchanges.flatMap(describeExchange));
  }

  crash(line: Text, crash: unknown): void {
    this.#write([line[this.language], ...stackOf(crash)]);
  }

  #write(lines: readonly string[]): void {
    if (lines.length > 0) this.#sink(lines.map(printable).join("\n"));
  }
}

function describeExchange({ entry, outputs, emails, forgiven, notes, crash }: Exchange): string[] {
  const source = `${formatStamp(entry.receivedAt)} ${entry.origin}`;
  const result = `${entry.sender || "-"} ${entry.procedure || "-"} ${entry.resultCode}${entry.scripted ? " (scripted)" : ""}`;
  const sent = [
    ...outputs.map(({ outputCode, recipient }) => `${outputCode} to ${recipient || "-"}`),
    ...emails.map(({ emailAddress }) => `e-mail to ${emailAddress}`),
  ].join(", ");
  return [
    [`${source}: ${result} -> ${sent || "no output"}`, ...entry.reasons].join(" | "),
    ...(forgiven.length > 0 ? [`${source}: forgiven: ${forgiven.join(", ")}`] : []),
    ...notes.map((note) => `${source}: ${note.en}`),
    ...(crash === undefined ? [] : stackOf(crash)),
  ];
}

function stackOf(crash: unknown): string[] {
  const stack = (crash instanceof Error && crash.stack) || String(crash);
  return stack.split("\n").map((line) => `    ${line}`);
}
