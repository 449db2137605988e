import type { Exchange } from "../centre/centre.js";
import { printable } from "../errors/printable.js";
import { logText } from "../language/catalogue/log.js";
import { inLanguage, joined, type Language, type Prose, phrase, type Text } from "../language/text.js";
import { type JournalEntry, reasonsOf } from "../store/centre/journal.js";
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

  note(line: Prose): void {
    this.#write([line]);
  }

  exchanges(exchanges: readonly Exchange[]): void {
    this.#write(exchanges.flatMap(describeExchange));
  }

  crash(line: Text, crash: unknown): void {
    this.#write([line, ...stackOf(crash)]);
  }

  #write(lines: readonly Prose[]): void {
    if (lines.length > 0) this.#sink(lines.map((line) => printable(inLanguage(line, this.language))).join("\n"));
  }
}

function describeExchange({ entry, outputs, emails, forgiven, notes, crash }: Exchange): Prose[] {
  const source = `${formatStamp(entry.receivedAt)} ${entry.origin}`;
  const result = joined(
    [entry.sender || "-", entry.procedure || "-", resultOf(entry), entry.scripted && logText.scripted],
    " ",
  );
  const sent = joined([
    ...outputs.map(({ outputCode, recipient }) => logText.sentTo(outputCode, recipient || "-")),
    ...emails.map(({ emailAddress }) => logText.emailTo(emailAddress)),
  ]);
  const remarks = forgiven.length > 0 ? [logText.forgiven(joined(forgiven)), ...notes] : notes;
  return [
    joined([phrase`${source}: ${result} -> ${sent.en ? sent : logText.noOutput}`, ...reasonsOf(entry)], " | "),
    ...remarks.map((remark) => phrase`${source}: ${remark}`),
    ...(crash === undefined ? [] : stackOf(crash)),
  ];
}

/** The result code, and how many units failed behind it. */
export function resultOf({ resultCode, failedUnits }: Pick<JournalEntry, "resultCode" | "failedUnits">): Prose {
  const { size } = new Set(failedUnits.map(({ number }) => number));
  return size > 0 ? phrase`${resultCode} (${logText.failedUnits(size)})` : resultCode;
}

function stackOf(crash: unknown): string[] {
  const stack = (crash instanceof Error && crash.stack) || String(crash);
  return stack.split("\n").map((line) => `    ${line}`);
}
