import { resolve } from "node:path";
import { againstText } from "../../language/catalogue/against.js";
import type { Text } from "../../language/text.js";
import { byteWidth, trimPadding } from "../../wire/characters.js";
import { isCsv } from "../../wire/csv.js";
import type { Frame } from "../../wire/frames/frame.js";
import { readOutputHeader } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { FIRST_BODY_LINE } from "../../wire/layout/lines.js";
import type { OutputLayout } from "../../wire/layout/model.js";
import { type Result, resultsIn, SUCCESS, writeResults } from "../../wire/results.js";
import type { Offers } from "./offers.js";
import type { LoggedOutput } from "./traffic.js";
import { compareWidths } from "./widths.js";

/** One message, as both centres answered it. */
export interface Comparison {
  readonly layouts: Layouts;
  readonly offers: Offers;
  readonly procedure: string;
  /** With its passwords masked. */
  readonly input: Frame;
  readonly real: readonly LoggedOutput[];
  readonly ours: readonly Frame[];
}

const isOurOwn = ({ code }: Result): boolean => /^[A-Z]9/.test(code);

/** Says how the answers differ, and makes offers that would close the gap. */
export function compareAnswers(comparison: Comparison): Text[] {
  const { layouts, real, ours } = comparison;
  const [realResults, ourResults] = [real[0]?.frame, ours[0]].map((frame) => resultsIn(layouts, frame?.body[0] ?? ""));
  const differences = compareResults(comparison, realResults ?? [], ourResults ?? []);
  // After unlike outcomes, the outputs differ as a matter of course.
  const endedAlike = realResults?.[0]?.code.charAt(0) === ourResults?.[0]?.code.charAt(0);
  return endedAlike ? [...differences, ...compareOutputs(comparison)] : differences;
}

function compareResults(comparison: Comparison, real: readonly Result[], ours: readonly Result[]): Text[] {
  const { layouts, offers, procedure, input } = comparison;
  const [realCodes, ourCodes] = [real, ours].map((results) => results.map(({ code }) => code).join());
  if (realCodes === ourCodes) return [];
  const shown = (results: readonly Result[]): string => results.map((one) => writeResults(layouts, [one])).join(" ");
  const difference = againstText.result(shown(real), shown(ours));

  const isUnknown = (name: string): boolean => ours[0]?.code === layouts.sharedRule("systemCodes", name).code;
  if (isUnknown("userUnknown") || isUnknown("idNumberUnknown")) return [difference, againstText.unknownUser];

  const layout = layouts.isSimulated(procedure) ? layouts.procedure(procedure) : undefined;
  if (layout && real[0]?.code === SUCCESS && ours[0]?.code !== SUCCESS) {
    const widths = checkWidths(comparison, procedure, input, (items) =>
      offers.overlay("procedures", procedure, { items }),
    );
    if (widths.length > 0) return [difference, ...widths];
  }
  const pairs = ours.map((one, index) => [one, real[index]] as const).filter(([one, its]) => one.code !== its?.code);
  const isRenumbering = pairs.every(([one, its]) => isOurOwn(one) && its && its.code[0] === one.code[0]);
  if (layout && real.length === ours.length && isRenumbering) {
    offers.overlay("procedures", procedure, {
      rules: Object.fromEntries(pairs.map(([one, its]) => [one.code, its?.code])),
    });
  } else {
    offerStub(comparison, real);
  }
  return [difference];
}

function compareOutputs(comparison: Comparison): Text[] {
  const { layouts, offers, procedure, real } = comparison;
  const unmatched = comparison.ours.map((frame) => ({ frame, header: readOutputHeader(layouts, frame.header) }));
  const take = (fits: (one: (typeof unmatched)[number]) => boolean) => {
    const index = unmatched.findIndex(fits);
    return index < 0 ? undefined : unmatched.splice(index, 1)[0];
  };
  const twins = real.map((output) => take(({ header }) => header.outputCode === output.header.outputCode));

  const differences = real.flatMap((output, index): Text[] => {
    const { outputCode, class: messageClass } = output.header;
    const twin = twins[index] ?? take(({ header }) => header.class === messageClass);
    if (!twin) {
      offerStub(comparison, resultsIn(layouts, real[0]?.frame.body[0] ?? ""));
      return [againstText.missing(outputCode)];
    }
    const layout = twin.frame.layout as OutputLayout | undefined;
    if (!layout || layout === layouts.systemNotice || isCsv(layout)) return [];
    const offer = (code: string, table: string, value: unknown): void =>
      layout.code.startsWith("*")
        ? offers.overlay("procedures", procedure, { [code]: value })
        : offers.overlay("outputs", layout.code, { [table]: value });
    const isRenamed = twin.header.outputCode !== outputCode;
    if (isRenamed) offer("noticeCode", "outputCode", outputCode);
    return [
      ...(isRenamed ? [againstText.outputCode(outputCode, twin.header.outputCode)] : []),
      ...checkWidths(comparison, outputCode, { ...output.frame, layout }, (table) => offer("notice", "items", table)),
    ];
  });
  return [...differences, ...unmatched.map(({ header }) => againstText.surplus(header.outputCode))];
}

function checkWidths({ layouts }: Comparison, code: string, frame: Frame, offer: (table: unknown) => void): Text[] {
  const { differences, table } = compareWidths(code, frame.layout?.nodes ?? [], frame.body, frame.direction);
  if (differences.length === 0) return [];
  // Over a user's own table, our keys no longer tell the whole of it.
  if (!table || layouts.isOverlaid) return [...differences, againstText.importTable(code)];
  offer(table);
  return [...differences];
}

/** A procedure that is simulated keeps its rules for every other message, and so does a success after a refusal. */
function offerStub({ layouts, offers, procedure, input, real }: Comparison, results: readonly Result[]): void {
  const index = input.body.findIndex((line) => line.trim().length > 1);
  const isForAll = index < 0 || (!layouts.isSimulated(procedure) && results[0]?.code === SUCCESS);
  const match = isForAll ? {} : { match: { lines: { [index + FIRST_BODY_LINE]: input.body[index]?.trim() } } };
  const result = results.map((one) => writeResults(layouts, [one]));
  offers.stub({ procedure, ...match, ...{ result, outputs: real.map(stubOutput) } });
}

function stubOutput({ file, frame, header, isAlone }: LoggedOutput, index: number): object {
  if (isAlone) return { file: resolve(file) };
  const lines = frame.body
    .slice(index === 0 ? 1 : 0)
    .map((line) => ({ value: trimPadding(line), width: byteWidth(line) || 1 }));
  return { code: header.outputCode, class: header.class, lines };
}
