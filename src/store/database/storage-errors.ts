import { errorCode, messageOf } from "../../errors/input-error.js";

/** What the user can do about each kind of error in the disk or the database, by the start of its code. */
const REMEDIES: readonly (readonly [codes: RegExp, remedy: string])[] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT)/, "The disk is full: free some space. `naccs prune` removes what is old."],
  [/^SQLITE_(BUSY|LOCKED)/, "Another program has locked the database: end its transaction, or close it."],
  [/^SQLITE_(CORRUPT|NOTADB)/, "The database is damaged: put a copy in its place, or move it away to start afresh."],
  [/^SQLITE_(READONLY|CANTOPEN)/, "Let this user write the database and its folder."],
  [/^SQLITE_(IOERR|NOMEM)/, "Check that the database's disk has room and is sound."],
  [/^EXDEV/, "A spool's folders must all be on one file system: mount or link the whole spool, not a part of it."],
  [/^(EACCES|EPERM|EROFS)/, "Let this user read and write there."],
  [/^(ENOTDIR|EEXIST)/, "Something else stands where a folder must be: move it away."],
];

const remedyFor = (error: unknown): string | undefined =>
  REMEDIES.find(([codes]) => codes.test(errorCode(error) ?? ""))?.[1];

/** Whether the database's storage failed, as opposed to a statement of ours. Such a message is retried, not answered. */
export function isStorageError(error: unknown): boolean {
  return Boolean(errorCode(error)?.startsWith("SQLITE_") && remedyFor(error));
}

/** Ends a sentence such as "The spool cannot go on" with the cause, and says what to do. */
export function withRemedy(start: string, error: unknown): string {
  return `${start} (${messageOf(error)}). ${remedyFor(error) ?? "Mend that."}`;
}
