import type { Item } from "../layout/model.js";
import { type Binding, comparable, type Row } from "./binding.js";

const LEAST_LIKENESS = 0.45;
const MAX_CANDIDATES = 3;
/** Endings that so many names have that they tell nothing. */
const STOCK_WORDS = /コード|識別|番号|年月日|[()・/]/g;

/** How far two texts share their pairs of characters, from 0 to 1 (Dice's coefficient). */
export function likeness(one: string, other: string): number {
  const [ones, others] = [pairsOf(one), pairsOf(other)];
  return (2 * [...ones].filter((pair) => others.has(pair)).length) / (ones.size + others.size || 1);
}

function pairsOf(text: string): Set<string> {
  const letters = [...comparable(text)];
  return new Set(letters.slice(letters.length > 1 ? 1 : 0).map((letter, index) => `${letters[index]}${letter}`));
}

/** For each item of ours that found no row, the unbound rows that may mean it, the likeliest first. */
export function likelyRows({ bound, extra, missing }: Binding): Map<Item, Row[]> {
  const ourNumberOf = new Map(bound.map(({ row, item }) => [row.entry.no, item.no]));

  function score({ entry }: Row, item: Item): number {
    const { name = "", no = Number.NaN } = entry;
    const byName = Math.max(likeness(name, item.name), likeness(stemOf(name), stemOf(item.name)));
    const sharedLetters = [...new Set(stemOf(name))].filter((letter) => stemOf(item.name).includes(letter)).length;
    const isAlike = entry.attr === item.attr && entry.width === item.width;
    const neighbours = [-1, 1].filter((step) => ourNumberOf.get(no + step) === item.no + step).length;
    return byName * 0.7 + Math.min(sharedLetters, 3) * 0.05 + (isAlike ? 0.25 : 0) + neighbours * 0.15;
  }

  const open = extra.filter(({ entry }) => !entry.key);
  return new Map(
    missing.map((item) => {
      const scored = open
        .map((row) => ({ row, score: score(row, item) }))
        .filter(({ score }) => score >= LEAST_LIKENESS);
      const best = scored.sort((one, other) => other.score - one.score).slice(0, MAX_CANDIDATES);
      return [item, best.map(({ row }) => row)];
    }),
  );
}

const stemOf = (name: string): string => comparable(name).replace(STOCK_WORDS, "");
