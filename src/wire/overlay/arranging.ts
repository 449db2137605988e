import { itemsOf } from "../layout/lines.js";
import { EXTRA, type Group, type Item, type LayoutNode, type Repeat } from "../layout/model.js";
import { type Bond, bindItems, type Place } from "./binding.js";
import { isRepeat, type TableEntry, type TableItem, type TableRepeat } from "./schema.js";
import { boundItem, numbering, ownNode, type Refuse } from "./user-items.js";

/** A finished node, and what must still be put around it, the outermost first. */
interface Piece {
  readonly node: LayoutNode;
  readonly around: readonly (Group | Repeat)[];
  readonly place: Place;
}

/** The repetition of ours whose occurrence is being arranged, and its key path. */
interface Within {
  readonly repeat?: Repeat;
  readonly path: string;
}

const EXTRAS: Group = { kind: "group", key: EXTRA, nodes: [] };

/** The lines follow the user's table, while the values keep our shape. A group comes in as many parts as that takes. */
export function arrange(ours: readonly LayoutNode[], table: readonly TableEntry[], refuse: Refuse): LayoutNode[] {
  const binding = bindItems(ours, table);
  const bonds = new Map<TableItem, Bond>(binding.bound.map((bond) => [bond.row.entry, bond]));
  const missing = new Set(binding.missing);
  const placed = new Set<Repeat>();
  const numberOf = numbering();
  return [...standIns(ours), ...nest(piecesOf(table, [], { path: "" }))];

  function piecesOf(entries: readonly TableEntry[], outer: Place, within: Within): Piece[] {
    return entries.map((entry, index) => {
      const place = [...outer, index];
      const bond = isRepeat(entry) ? nearestBond(entry) : bonds.get(entry);
      if (!bond) return { node: extraNode(entry, place, within), around: [EXTRAS], place };

      const start = within.repeat ? bond.ancestors.indexOf(within.repeat) + 1 : 0;
      if (within.repeat && start === 0) refuseRepetition(bond, `does not belong to ${within.repeat.key}`);
      const around = bond.ancestors.slice(start);
      if (!isRepeat(entry)) return { node: boundItem(bond.item, entry, numberOf(entry), place, refuse), around, place };

      const repeat = bond.repeats.at(bond.row.repeats.indexOf(entry) - bond.row.repeats.length);
      if (!repeat || !around.includes(repeat)) return refuseRepetition(bond, "does not repeat like this in naccs-sim");
      const outside = around.slice(0, around.indexOf(repeat));
      const path = within.path + [...outside, repeat].map(({ key }) => `${key}.`).join("");
      const inner = piecesOf(entry.items, [...place, "items"], { repeat, path });
      return { node: repetition(repeat, entry.repeat, inner, place), around: outside, place };
    });
  }

  /** A repetition is known by its own rows, or else by those of a repetition within it. */
  function nearestBond(repeat: TableRepeat): Bond | undefined {
    const inside = binding.bound.filter(({ row }) => row.repeats.includes(repeat));
    return inside.find(({ row }) => row.repeats.at(-1) === repeat) ?? inside[0];
  }

  function extraNode(entry: TableEntry, place: Place, { repeat, path }: Within): LayoutNode {
    if (repeat?.of.kind === "item") {
      refuse(place, `${path.slice(0, -1)} repeats alone in naccs-sim, so no extra item can repeat with it.`);
    }
    const prefix = `${path}${EXTRA}.`;
    if (entry.key && !entry.key.startsWith(prefix)) {
      const remedy = `\`naccs layout show\` lists the keys; that of an extra item starts with "${prefix}".`;
      refuse([...place, "key"], `"${entry.key}" is no item of this layout, or stands twice. ${remedy}`);
    }
    return ownNode(entry, prefix, place, { numberOf, refuse });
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
    if (placed.has(repeat)) {
      refuse(place, `the items of ${repeat.key} repeat together in naccs-sim. Put them below one \`repeat\`.`);
    }
    placed.add(repeat);
    const [nodes, { of }] = [nest(pieces), repeat];
    const occurrence = of.kind === "item" ? (nodes[0] as Item) : { ...of, nodes: [...standIns(of.nodes), ...nodes] };
    return { ...repeat, count, min: Math.min(repeat.min, count), of: occurrence };
  }

  function standIns(nodes: readonly LayoutNode[]): Group[] {
    return nodes.flatMap((node): Group[] => {
      if (itemsOf([node]).every((item) => missing.has(item))) {
        return [{ kind: "group", key: node.key, nodes: [], lacks: node }];
      }
      const inner = node.kind === "group" ? standIns(node.nodes) : [];
      return inner.length > 0 ? [{ kind: "group", key: node.key, nodes: inner }] : [];
    });
  }

  function refuseRepetition({ item, row }: Bond, problem: string): never {
    const remedy = `Move it out of this \`repeat\`, or give it a \`key\` below "${EXTRA}." if it is another item.`;
    return refuse(row.place, `${item.path} (${item.name}) ${problem}. ${remedy}`);
  }
}
