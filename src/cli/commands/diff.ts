import type { Command } from "commander";
import { withoutPasswords } from "../../centre/credentials.js";
import { wrongCall } from "../../errors/input-error.js";
import { encodeMessageFile } from "../../inspection/message-file.js";
import { differenceText } from "../../language/catalogue/differences.js";
import { joined, phrase } from "../../language/text.js";
import type { Registry } from "../../registry/registry.js";
import { compareMessages, type Difference, describePlace, describeValue } from "../../wire/difference.js";
import type { Frame } from "../../wire/frames/frame.js";
import { headerItems } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { itemsOf } from "../../wire/layout/lines.js";
import { MASK } from "../../wire/secrets.js";
import { printJson, printRows } from "../columns.js";
import { EXIT } from "../exit.js";
import { framesOf, isDocument, readInputFile } from "../input-file.js";
import { say } from "../language/say.js";
import { openLayouts, openRegistry, type SharedOptions, sharedOption } from "../options.js";

const HIDDEN = MASK.repeat(8);

interface DiffOptions extends SharedOptions {
  readonly ignore: readonly string[];
  readonly json?: boolean;
}

export function register(program: Command): void {
  program
    .command("diff")
    .description(say(differenceText.diff))
    .argument("<a>", say(differenceText.one))
    .argument("<b>", say(differenceText.other))
    .option("--ignore <key>", say(differenceText.ignore), collect, [])
    .option("--json", say(differenceText.json))
    .addOption(sharedOption.registry())
    .addOption(sharedOption.layouts())
    .action(diff);
}

const collect = (key: string, earlier: string[]): string[] => [...earlier, key];

async function diff(pathA: string, pathB: string, options: DiffOptions): Promise<void> {
  const layouts = openLayouts(options);
  const registry = openRegistry(layouts, options);
  const [a, b] = [await readMessages(layouts, registry, pathA), await readMessages(layouts, registry, pathB)];
  checkIgnored(layouts, [...a, ...b], options.ignore);

  const longer = a.length > b.length ? a : b;
  const differences = longer.flatMap((_, index) =>
    compare(layouts, registry, a[index], b[index])
      .filter(({ key }) => !options.ignore.some((ignored) => isAtOrBelow(key, ignored)))
      .map(({ expected, actual, ...place }) => ({
        message: index + 1,
        ...place,
        a: expected ?? null,
        b: actual ?? null,
      })),
  );
  if (differences.length > 0) process.exitCode = EXIT.refused;
  if (options.json) return printJson(differences);
  if (differences.length === 0) return printRows([differenceText.same]);

  const rows = differences.flatMap((difference) => [
    joined([longer.length > 1 && differenceText.message(difference.message), describePlace(difference)], ": "),
    phrase`  - ${describeValue(difference.a ?? undefined)}`,
    phrase`  + ${describeValue(difference.b ?? undefined)}`,
  ]);
  printRows([`--- ${pathA}`, `+++ ${pathB}`, ...rows]);
}

async function readMessages(layouts: Layouts, registry: Registry, path: string): Promise<Frame[]> {
  const file = await readInputFile(path);
  const bytes = isDocument(layouts, file) ? encodeMessageFile(layouts, registry, file.bytes, file.name) : file.bytes;
  return framesOf(layouts, { name: file.name, bytes });
}

/** Shows masked messages, as a defective one may hold a password anywhere, and adds the passwords that differ. */
function compare(layouts: Layouts, registry: Registry, a: Frame | undefined, b: Frame | undefined): Difference[] {
  if (!a || !b) {
    const [expected, actual] = [a, b].map((frame) => frame && (frame.layout?.code ?? "unknown"));
    return [{ key: "message", name: "電文", occurrences: [], expected, actual }];
  }
  const masked = (frame: Frame): Frame => withoutPasswords(layouts, registry, frame, true);
  const shown = compareMessages(layouts, masked(a), masked(b));
  const places = new Set(shown.map((difference) => describePlace(difference).en));
  const hidden = compareMessages(layouts, a, b).filter((difference) => !places.has(describePlace(difference).en));
  return [...hidden.map((difference) => ({ ...difference, expected: HIDDEN, actual: HIDDEN })), ...shown];
}

const isAtOrBelow = (key: string, ignored: string): boolean => key === ignored || key.startsWith(`${ignored}.`);

function checkIgnored(layouts: Layouts, frames: readonly Frame[], ignored: readonly string[]): void {
  const keys = frames.flatMap(({ direction, layout }) => [
    ...headerItems(layouts, direction).map(({ key }) => `header.${key}`),
    ...itemsOf(layout?.nodes ?? []).map(({ path }) => path),
  ]);
  const unknown = ignored.find((wanted) => !keys.some((key) => isAtOrBelow(key, wanted)));
  if (unknown === undefined) return;
  const problem = differenceText.noSuchKey(unknown);
  throw wrongCall(problem);
}
