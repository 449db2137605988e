import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { removeTree } from "../src/files/trees.js";

/** One measured figure. Those with a target are a pair from the same run, or have an absolute bound. */
export interface Figure {
  readonly work: string;
  readonly measured: string;
  readonly target?: { readonly text: string; readonly isMet: boolean };
}

export const atLeast = (ratio: number, bound: number): Figure["target"] => ({
  text: `${ratio.toFixed(2)} times, at least ${bound}`,
  isMet: ratio >= bound,
});

export const atMost = (ratio: number, bound: number): Figure["target"] => ({
  text: `${ratio.toFixed(2)} times, at most ${bound}`,
  isMet: ratio <= bound,
});

export const under = (value: number, bound: number, unit: string): Figure["target"] => ({
  text: `under ${bound} ${unit}`,
  isMet: value < bound,
});

/** In milliseconds. */
export function time(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((one, other) => one - other)[Math.ceil(values.length * share) - 1] ?? Number.NaN;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

/** The medians of two measurements that take turns, so that a busy spell of the machine hits both. */
export function inTurns(rounds: number, one: () => number, other: () => number): [number, number] {
  const pairs = Array.from({ length: rounds }, () => [one(), other()] as const);
  return [median(pairs.map(([first]) => first)), median(pairs.map(([, second]) => second))];
}

export const count = (value: number): string => Math.round(value).toLocaleString("en");

export const serials = (length: number, first = 0): number[] => Array.from({ length }, (_, index) => first + index);

const scratch = mkdtempSync(join(tmpdir(), "naccs-bench-"));
process.on("exit", () => removeTree(scratch));

/** A new folder that goes when the process ends. */
export const scratchFolder = (): string => mkdtempSync(join(scratch, "run-"));
