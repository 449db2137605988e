import { causeOf } from "../../errors/causes.js";
import { errorCode } from "../../errors/input-error.js";
import { storageRemedy, storageText } from "../../language/catalogue/storage.js";
import type { Text } from "../../language/text.js";

/** By the start of the error's code. */
const REMEDIES: readonly (readonly [codes: RegExp, remedy: Text])[] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, storageRemedy.full],
  [/^SQLITE_(BUSY|LOCKED)/, storageRemedy.locked],
  [/^SQLITE_(CORRUPT|NOTADB)/, storageRemedy.damaged],
  [/^SQLITE_(READONLY|CANTOPEN)/, storageRemedy.readOnly],
  [/^SQLITE_(IOERR|NOMEM)/, storageRemedy.unsound],
  [/^EXDEV/, storageRemedy.twoFileSystems],
  [/^EBUSY/, storageRemedy.busy],
  [/^(EACCES|EPERM|EROFS)/, storageRemedy.denied],
  [/^(ENOTDIR|EEXIST)/, storageRemedy.notAFolder],
];

const remedyFor = (error: unknown): Text | undefined =>
  REMEDIES.find(([codes]) => codes.test(errorCode(error) ?? ""))?.[1];

/** Whether the database's storage failed, as opposed to a statement of ours. Such a message is retried, not answered. */
export function isStorageError(error: unknown): boolean {
  return Boolean(errorCode(error)?.startsWith("SQLITE_") && remedyFor(error));
}

/** Ends a sentence such as "The spool cannot go on" with the cause, and says what to do. */
export function withRemedy(start: Text, error: unknown): Text {
  return storageText.failure(start, causeOf(error), remedyFor(error) ?? storageRemedy.unknown);
}
