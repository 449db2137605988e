import { createHash } from "node:crypto";
import type { Values } from "../../wire/layout/model.js";

const SEAL_LENGTH = 8;

/** Ties a cursor to the inquiry that it continues. */
function seal(cursor: string, input: Values): string {
  const hash = createHash("sha256").update(JSON.stringify([cursor, input]));
  return hash.digest("hex").slice(0, SEAL_LENGTH).toUpperCase();
}

/** 索引引継情報: a seal, then the key of the last row sent. The centre keeps nothing between pages. */
export function indexTagFor(cursor: string, input: Values): string {
  return seal(cursor, input) + cursor;
}

/** The cursor in a tag: `""` for a blank tag, and undefined for one that was not issued for this input. */
export function cursorIn(indexTag: string, input: Values): string | undefined {
  const cursor = indexTag.slice(SEAL_LENGTH);
  return !indexTag || indexTag === indexTagFor(cursor, input) ? cursor : undefined;
}
