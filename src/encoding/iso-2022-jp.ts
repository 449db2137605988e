import { isAscii } from "node:buffer";
import { createRequire } from "node:module";
import { decodeEucJp } from "./encodings.js";

export const ESCAPE = "\x1b";
/** What follows the escape to switch to JIS X 0208, to JIS X 0212, or to half-width katakana. */
const SHIFTS = ["$B", "$@", "$(D", "(I"];

/** The text of bytes in ISO-2022-JP, the 7-bit encoding of Japanese mail; undefined for any others. */
export function decodeIso2022Jp(bytes: Buffer): string | undefined {
  if (!SHIFTS.some((shift) => bytes.includes(ESCAPE + shift)) || !isAscii(bytes)) return undefined;
  // Its tables are large and few files need them, so it loads on first use.
  const { convert }: typeof import("encoding-japanese") = createRequire(import.meta.url)("encoding-japanese");
  // By way of EUC-JP, so that each character has the spelling that it has on the wire.
  return decodeEucJp(Buffer.from(convert(bytes, "EUCJP", "JIS")));
}
