import { differenceText } from "../language/catalogue/differences.js";
import { about, joined, type Text } from "../language/text.js";
import { compareMessages, describeDifference } from "../wire/difference.js";
import { readFrames } from "../wire/frames/read-frames.js";
import type { Layouts } from "../wire/layout/layouts.js";
import { foldName } from "./folders.js";
import type { OutputFile } from "./output-files.js";

const withBareLineFeeds = ({ bytes }: OutputFile): string => bytes.toString("latin1").replace(/\r+\n/g, "\n");

/**
 * What makes an output the counterpart of a golden file of the same message file and address, surest first: its
 * content, its header, or nothing more. Numbers play no part, so one missing output does not shift the rest.
 */
const LIKENESSES: readonly ((file: OutputFile) => string)[] = [
  withBareLineFeeds,
  (file) => withBareLineFeeds(file).split("\n", 1).join(),
  () => "",
];

/** One line for each way in which the outputs differ from the golden files; none if they are the same bytes. */
export function checkGoldens(layouts: Layouts, goldens: readonly OutputFile[], outputs: readonly OutputFile[]): Text[] {
  if (goldens.length === 0) return [differenceText.noGoldens];
  const counterparts = pair(goldens, outputs);
  const paired = new Set(counterparts.values());
  const missing = goldens.filter((golden) => !counterparts.has(golden));
  const extra = outputs.filter((output) => !paired.has(output));
  const shifted = new Set([...missing, ...extra].map(({ stem }) => foldName(stem)));

  const differences = goldens.flatMap((golden) => {
    const output = counterparts.get(golden);
    if (!output) return differenceText.missing(golden.name);
    const hasMoved = foldName(output.name) !== foldName(golden.name) && !shifted.has(foldName(golden.stem));
    const moved = hasMoved ? [differenceText.moved(output.name)] : [];
    return [...moved, ...compareBytes(layouts, golden, output)].map((line) => about(golden.name, line));
  });
  return [...differences, ...extra.map(({ name }) => differenceText.extra(name))];
}

function pair(goldens: readonly OutputFile[], outputs: readonly OutputFile[]): Map<OutputFile, OutputFile> {
  const counterparts = new Map<OutputFile, OutputFile>();
  const free = new Set(outputs);
  for (const likeness of LIKENESSES) {
    const keyOf = (file: OutputFile): string => `${foldName(file.stem)}/${file.address}/${likeness(file)}`;
    const candidates = new Map<string, OutputFile[]>();
    for (const output of free) {
      const key = keyOf(output);
      if (!candidates.get(key)?.push(output)) candidates.set(key, [output]);
    }
    for (const golden of goldens.filter((file) => !counterparts.has(file))) {
      const output = candidates.get(keyOf(golden))?.shift();
      if (!output) continue;
      counterparts.set(golden, output);
      free.delete(output);
    }
  }
  return counterparts;
}

function compareBytes(layouts: Layouts, golden: OutputFile, output: OutputFile): Text[] {
  if (golden.bytes.equals(output.bytes)) return [];
  if (withBareLineFeeds(golden) === withBareLineFeeds(output)) {
    return [differenceText.lineEnds];
  }
  const [expected, actual] = [golden, output].map(({ bytes }) => readFrames(layouts, bytes)[0]);
  if (!expected || !actual) return [differenceText.noHeader];
  const differences = compareMessages(layouts, expected, actual).map(describeDifference);
  const form = expected.forgiven.length > 0 ? joined(expected.forgiven) : describeBytes(golden, output);
  return differences.length > 0 ? differences : [differenceText.notWireBytes(form)];
}

/** Such as a CSV's title row, which holds no item. */
function describeBytes(golden: OutputFile, output: OutputFile): Text {
  const [expected, actual] = [withBareLineFeeds(golden).split("\n"), withBareLineFeeds(output).split("\n")];
  const line = expected.findIndex((text, index) => text !== actual[index]) + 1;
  const [size, due] = [golden.bytes.length, output.bytes.length];
  return size === due ? differenceText.lineDiffers(line) : differenceText.size(size, due);
}
