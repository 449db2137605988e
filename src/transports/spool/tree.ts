import { join } from "node:path";
import { InputError } from "../../errors/input-error.js";
import { spoolText } from "../../language/catalogue/spool.js";
import { takeLock } from "../../store/database/file-lock.js";
import { withRemedy } from "../../store/database/storage-errors.js";
import { Folder } from "./folder.js";

const WORK = ".work";

export type SpoolFolders = ReturnType<typeof makeFolders>;

/** Makes a spool's folders as needed, and keeps every other server out of them until `unlock`. */
export function lockFolders(root: string): { folders: SpoolFolders; unlock: () => void } {
  const folders = makeFolders(root);
  return { folders, unlock: takeLock(join(root, WORK, "lock"), spoolText.inUse(root)) };
}

function makeFolders(root: string) {
  try {
    return {
      inbox: new Folder(root, "inbox").make(),
      outbox: new Folder(root, "outbox").make(),
      // It appears with the first e-mail.
      email: new Folder(root, "email"),
      processed: new Folder(root, "processed").make(),
      rejected: new Folder(root, "rejected").make(),
      claimed: new Folder(root, WORK, "claimed").make(),
      staged: new Folder(root, WORK, "staged").make(),
    } as const;
  } catch (error) {
    throw new InputError(withRemedy(spoolText.cannotMake(root), error));
  }
}
