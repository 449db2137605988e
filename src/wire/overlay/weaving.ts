// Where a user's table repeats otherwise than ours, its part keeps the user's shape, and strands tie it to our keys.
import type { Group, Item, LayoutNode, Repeat, Step, Strand } from "../layout/model.js";
import type { Bond, Place } from "./binding.js";
import { isRepeat, type TableEntry, type TableRepeat } from "./schema.js";
import { boundItem, ownNode, type Reading, repetitionKey } from "./user-items.js";

/** The position of the outermost entry that holds a row. */
export const entryIndexOf = ({ row }: Bond): number => Number(row.place[0]);

/** The given entries, and all that share a repetition of ours with them, since its occurrences are one list. */
export function withTheirPartners(indexes: ReadonlySet<number>, bonds: readonly Bond[]): ReadonlySet<number> {
  const repeats = new Set(bonds.filter((bond) => indexes.has(entryIndexOf(bond))).map((bond) => bond.repeats[0]));
  const partners = bonds.filter((bond) => bond.repeats[0] && repeats.has(bond.repeats[0])).map(entryIndexOf);
  const all = new Set([...indexes, ...partners]);
  return all.size === indexes.size ? all : withTheirPartners(all, bonds);
}

/** One outermost entry of the user's table, as it stands. */
export function wovenNode(entry: TableEntry, index: number, bonds: readonly Bond[], reading: Reading): LayoutNode {
  const strands: Strand[] = [];
  const node = nodeOf(entry, [index], [], []);
  return node.kind === "group" ? node : { ...node, strands };

  function nodeOf(
    written: TableEntry,
    place: Place,
    outer: readonly string[],
    around: readonly TableRepeat[],
  ): LayoutNode {
    if (isRepeat(written)) {
      const key = repetitionKey(place);
      const nodes = written.items.map((inner, at) =>
        nodeOf(inner, [...place, "items", at], [...outer, key], [...around, written]),
      );
      const isNeeded = ({ row, item, repeats }: Bond): boolean =>
        row.repeats.includes(written) && isAlwaysRequired(item) && repeats.every(isAlwaysUsed);
      const min = bonds.some(isNeeded) ? 1 : 0;
      return { kind: "repeat", key, count: written.repeat, min, when: [], of: { kind: "group", key, nodes } };
    }
    const bond = bonds.find(({ row }) => row.entry === written);
    if (!bond) return ownNode(written, outer.map((key) => `${key}.`).join(""), { place, repeats: around }, reading);

    const key = bond.item.path.replace(/\.(.)/g, (_, letter: string) => letter.toUpperCase());
    const no = reading.numberOf(written);
    const ownKey = outer.length > 0 ? key : `item${no}`;
    strands.push(strandOf(bond, outer, ownKey, bonds));
    // Conditions name items by where they stand in our table, so they cannot come along.
    const repeatsLess = bond.row.repeats.length < bond.repeats.length && !bond.repeats.every(isAlwaysUsed);
    const ours = { ...bond.item, required: isAlwaysRequired(bond.item) && !repeatsLess, when: [], blankWhen: [] };
    return { ...boundItem(ours, bond.row, no, reading.refuse), key: ownKey };
  }
}

const isAlwaysRequired = ({ required, when, blankWhen }: Item): boolean =>
  required && when.length + blankWhen.length === 0;
const isAlwaysUsed = ({ min, when }: Repeat): boolean => min > 0 && when.length === 0;

function strandOf(bond: Bond, outer: readonly string[], key: string, bonds: readonly Bond[]): Strand {
  const levels = levelsOf(bond, bonds);
  const ours = bond.ancestors.flatMap((ancestor): Step[] =>
    ancestor.kind === "group"
      ? [ancestor.key]
      : [ancestor.key, { of: ancestor.of, level: levels[bond.repeats.indexOf(ancestor)] }],
  );
  const repeatsAlone = bond.repeats.at(-1)?.of === bond.item;
  const theirs = outer.flatMap((name, level): Step[] => {
    const of: Group = { kind: "group", key: name, nodes: [] };
    return [name, { of, level: levels.includes(level) ? level : undefined }];
  });
  return { theirs: [...theirs, key], ours: repeatsAlone ? ours : [...ours, bond.item.key] };
}

/** For each repetition of ours around an item, the level of the user's that stands for it. */
function levelsOf({ row, repeats }: Bond, bonds: readonly Bond[]): (number | undefined)[] {
  const isOutermost = (repeat: Repeat): boolean =>
    bonds.some((other) => other.repeats.at(-1) === repeat && other.row.repeats.length === 1);
  const [outer, inner] = repeats;
  if (!outer || row.repeats.length === 0) return [];
  if (row.repeats.length === repeats.length) return repeats.map((_, level) => level);
  if (!inner) return [isOutermost(outer) ? 0 : 1];
  return isOutermost(outer) ? [0, undefined] : [undefined, 0];
}
