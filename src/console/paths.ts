import type { Output } from "../store/centre/outputs.js";

export type Query = Readonly<Record<string, string | number | undefined>>;

export function pathWith(path: string, query: Query): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined);
  const search = new URLSearchParams(given.map(([name, value]): [string, string] => [name, String(value)]));
  return search.size > 0 ? `${path}?${search}` : path;
}

export const messagePath = (journalId: number): string => `/journal/${journalId}`;

export const outputPath = ({ id, journalId }: Output): string => `${messagePath(journalId)}/outputs/${id}`;

export const downloadPath = (output: Output): string => `${outputPath(output)}/bytes`;

export const userPath = (code: string, query: Query = {}): string => pathWith("/users", { code, ...query });

/** The number is in the query, since a path could not hold one such as `..`. */
export const cargoPath = (number: string, view: Query = {}): string => pathWith("/cargo", { number, ...view });
