import { distance } from "fastest-levenshtein";
import { errorText } from "./catalogue/errors.js";
import type { Text } from "./text.js";

/** A question that names the nearest of some known words, if one is near enough to be what was meant. */
export function didYouMean(written: string, known: readonly string[]): Text | undefined {
  const wanted = written.normalize("NFKC").toLowerCase();
  const [nearest] = known
    .map((word) => ({ word, edits: distance(wanted, word.normalize("NFKC").toLowerCase()) }))
    .sort((one, other) => one.edits - other.edits);
  return nearest && nearest.edits <= Math.ceil(wanted.length / 3) ? errorText.didYouMean(nearest.word) : undefined;
}
