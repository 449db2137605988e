import { overlayText } from "../language/catalogue/overlay.js";
import { EncodingError, memberOf } from "./item.js";
import type { Group, Item, Step, Strand, Values } from "./layout/model.js";

/** A value, and the occurrence that it has at each level of the user's repetitions. */
interface Leaf {
  readonly value: unknown;
  readonly indexes: readonly number[];
  /** It lies beyond the first occurrence of a repetition that the other side does not have. */
  readonly isSurplus: boolean;
}

type Holder = Record<string | number, unknown>;

/** Gives our keys the values that were read in the shape of the user's table. */
export function feedOurKeys(strands: readonly Strand[], values: Values, blank: (of: Item | Group) => unknown): Values {
  for (const { theirs, ours } of strands) {
    for (const leaf of leavesOf(values, theirs)) if (!leaf.isSurplus) put(values, ours, leaf, blank);
  }
  return values;
}

/** A copy of the values, in which those under our keys also stand where the user's table has them. */
export function inTheirShape(strands: readonly Strand[], given: object, { oursOnly }: { oursOnly: boolean }): object {
  const values: Holder = { ...given };
  for (const key of new Set(strands.map(({ theirs }) => String(theirs[0])))) {
    values[key] = oursOnly ? undefined : structuredClone(values[key]);
  }
  for (const { theirs, ours } of strands) {
    const keys = ours.filter((step) => typeof step === "string");
    for (const leaf of leavesOf(given, ours)) {
      if (leaf.isSurplus) throw new EncodingError(keys, overlayText.roomForOne);
      const replaced = put(values, theirs, leaf, () => ({}));
      if (replaced && replaced !== leaf.value) throw new EncodingError(keys, overlayText.givenTwice(`${theirs[0]}`));
    }
  }
  return values;
}

function leavesOf(value: unknown, [step, ...rest]: readonly Step[], indexes: readonly number[] = []): Leaf[] {
  if (step === undefined) return value || value === 0 ? [{ value, indexes, isSurplus: false }] : [];
  if (typeof step === "string") return leavesOf(memberOf(value, step), rest, indexes);
  return (Array.isArray(value) ? value : []).flatMap((occurrence, index) => {
    if (step.level !== undefined)
      return leavesOf(occurrence, rest, Object.assign([...indexes], { [step.level]: index }));
    return leavesOf(occurrence, rest, indexes).map((leaf) => ({ ...leaf, isSurplus: leaf.isSurplus || index > 0 }));
  });
}

/** Sets a value, and gives the one that stood there. Occurrences before it are made blank. */
function put(values: object, steps: readonly Step[], leaf: Leaf, blank: (of: Item | Group) => unknown): unknown {
  let holder = values as Holder;
  for (const [position, step] of steps.entries()) {
    const key = typeof step === "string" ? step : (leaf.indexes[step.level ?? -1] ?? 0);
    if (typeof step !== "string")
      while (Array.isArray(holder) && holder.length <= Number(key)) holder.push(blank(step.of));
    const next = steps[position + 1];
    if (next === undefined) {
      const replaced = holder[key];
      holder[key] = leaf.value;
      return replaced;
    }
    holder[key] ||= typeof next === "string" ? {} : [];
    holder = holder[key] as Holder;
  }
  return undefined;
}
