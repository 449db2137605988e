import { JAPANESE_CAUSES } from "../language/catalogue/causes.js";
import type { Text } from "../language/text.js";
import { errorCode, messageOf } from "./input-error.js";

/** What the system or SQLite reports. The Japanese keeps the code and the path, and quotes a cause that it has no words for. */
export function causeOf(error: unknown): Text {
  const [en, code = ""] = [messageOf(error), errorCode(error)];
  // SQLITE_IOERR_WRITE is a kind of SQLITE_IOERR.
  const words = JAPANESE_CAUSES[code.split("_", 2).join("_")];
  if (!words) return { en, ja: en };
  const { path } = error as NodeJS.ErrnoException;
  return { en, ja: [code, words, path].filter(Boolean).join(": ") };
}
