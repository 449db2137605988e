import { overlayText } from "../../language/catalogue/overlay.js";
import { itemsOf } from "../layout/lines.js";
import { EXTRA, type Group, type Item, type LayoutNode, type Repeat } from "../layout/model.js";
import { type Binding, type Bond, bindItems, type Place } from "./binding.js";
import { isRepeat, type TableEntry, type TableItem, type TableRepeat } from "./schema.js";
import { BELOW_EXTRA, boundItem, numbering, ownNode, type Refuse } from "./user-items.js";
import { entryIndexOf, withTheirPartners, wovenNode } from "./weaving.js";

/** A finished node, and what must still be put around it, the outermost first. */
interface Piece {
  readonly node: LayoutNode;
  readonly around: readonly (Group | Repeat)[];
  readonly place: Place;
}

/** The repetition of ours whose occurrence is being arranged, its key path, and the user's repetitions so far. */
interface Within {
  readonly repeat?: Repeat;
  readonly path: string;
  readonly repeats: readonly TableRepeat[];
}

/** The entry at this place repeats otherwise than our items do. */
class Misfit extends Error {
  readonly entryIndex: number;

  constructor(place: Place) {
    super();
    this.entryIndex = Number(place[0]);
  }
}

const EXTRAS: Group = { kind: "group", key: EXTRA, nodes: [] };

/** The lines follow the user's table, while the values keep our shape. What does not fit that shape is woven in. */
export function arrange(ours: readonly LayoutNode[], table: readonly TableEntry[], refuse: Refuse): LayoutNode[] {
  const binding = bindItems(ours, table);
  let woven: ReadonlySet<number> = new Set();
  for (;;) {
    try {
      return arrangeAround(woven, ours, table, binding, refuse);
    } catch (error) {
      if (!(error instanceof Misfit)) throw error;
      woven = withTheirPartners(new Set([...woven, error.entryIndex]), binding.bound);
    }
  }
}

/** A group comes in as many parts as the user's order takes. */
function arrangeAround(
  woven: ReadonlySet<number>,
  ours: readonly LayoutNode[],
  table: readonly TableEntry[],
  binding: Binding,
  refuse: Refuse,
): LayoutNode[] {
  const bonds = new Map<TableItem, Bond>(binding.bound.map((bond) => [bond.row.entry, bond]));
  const fed = new Set(binding.bound.filter((bond) => woven.has(entryIndexOf(bond))).map(({ item }) => item));
  const absent = new Set([...binding.missing, ...fed]);
  const placed = new Set<Repeat>();
  const reading = { numberOf: numbering(), refuse };
  return [...standIns(ours), ...nest(piecesOf(table, [], { path: "", repeats: [] }))];

  function piecesOf(entries: readonly TableEntry[], outer: Place, within: Within): Piece[] {
    return entries.map((entry, index) => {
      const place = [...outer, index];
      if (outer.length === 0 && woven.has(index)) {
        return { node: wovenNode(entry, index, binding.bound, reading), around: [], place };
      }
      const bond = isRepeat(entry) ? nearestBond(entry) : bonds.get(entry);
      if (!bond) return { node: extraNode(entry, place, within), around: [EXTRAS], place };

      const start = within.repeat ? bond.ancestors.indexOf(within.repeat) + 1 : 0;
      if (within.repeat && start === 0) throw new Misfit(place);
      const around = bond.ancestors.slice(start);
      if (!isRepeat(entry))
        return { node: boundItem(bond.item, bond.row, reading.numberOf(entry), refuse), around, place };

      const repeat = bond.repeats.at(bond.row.repeats.indexOf(entry) - bond.row.repeats.length);
      if (!repeat || !around.includes(repeat)) throw new Misfit(place);
      const outside = around.slice(0, around.indexOf(repeat));
      const path = within.path + [...outside, repeat].map(({ key }) => `${key}.`).join("");
      const inner = piecesOf(entry.items, [...place, "items"], { repeat, path, repeats: [...within.repeats, entry] });
      return { node: repetition(repeat, entry.repeat, inner, place), around: outside, place };
    });
  }

  /** A repetition is known by its own rows, or else by those of a repetition within it. */
  function nearestBond(repeat: TableRepeat): Bond | undefined {
    const inside = binding.bound.filter(({ row }) => row.repeats.includes(repeat));
    return inside.find(({ row }) => row.repeats.at(-1) === repeat) ?? inside[0];
  }

  function extraNode(entry: TableEntry, place: Place, { repeat, path, repeats }: Within): LayoutNode {
    if (entry.key && !BELOW_EXTRA.test(entry.key)) {
      refuse([...place, "key"], overlayText.keyUnbound(entry.key));
    }
    if (repeat?.of.kind === "item") throw new Misfit(place);
    return ownNode(entry, `${path}${EXTRA}.`, { place, repeats }, reading);
  }

  function nest(pieces: readonly Piece[]): LayoutNode[] {
    const runs: [Piece, ...Piece[]][] = [];
    for (const piece of pieces) {
      const run = runs.at(-1);
      if (piece.around[0] && run?.[0].around[0] === piece.around[0]) run?.push(piece);
      else runs.push([piece]);
    }
    return runs.map((run) => {
      const [{ node, around, place }] = run;
      const [outer] = around;
      if (!outer) return node;
      const inner = run.map((piece) => ({ ...piece, around: piece.around.slice(1) }));
      return outer.kind === "group" ? { ...outer, nodes: nest(inner) } : repetition(outer, 1, inner, place);
    });
  }

  function repetition(repeat: Repeat, count: number, pieces: readonly Piece[], place: Place): Repeat {
    if (placed.has(repeat)) throw new Misfit(place);
    placed.add(repeat);
    const [nodes, { of }] = [nest(pieces), repeat];
    const occurrence = of.kind === "item" ? (nodes[0] as Item) : { ...of, nodes: [...standIns(of.nodes), ...nodes] };
    return { ...repeat, count, min: Math.min(repeat.min, count), of: occurrence };
  }

  function standIns(nodes: readonly LayoutNode[]): Group[] {
    return nodes.flatMap((node): Group[] => {
      const items = itemsOf([node]);
      if (items.every((item) => absent.has(item))) {
        return [{ kind: "group", key: node.key, nodes: [], lacks: node, isFed: items.some((item) => fed.has(item)) }];
      }
      const inner = node.kind === "group" ? standIns(node.nodes) : [];
      return inner.length > 0 ? [{ kind: "group", key: node.key, nodes: inner }] : [];
    });
  }
}
