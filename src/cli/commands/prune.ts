import { join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { journalText } from "../../language/catalogue/cli/journal.js";
import { MUST_EXIST } from "../../store/database/database.js";
import { Clock } from "../../time/clock.js";
import { addMinutes, formatStamp, MINUTE_MS, parseSpan } from "../../time/stamp.js";
import { Folder } from "../../transports/spool/folder.js";
import { say } from "../language/say.js";
import { type DatabaseOptions, type SharedOptions, sharedOption } from "../options.js";
import { withStore } from "../with-store.js";

interface PruneOptions extends DatabaseOptions, Pick<SharedOptions, "clock"> {
  /** In minutes. */
  readonly olderThan: number;
}

export function register(program: Command): void {
  program
    .command("prune")
    .description(say(journalText.prune))
    .requiredOption("--older-than <span>", say(journalText.olderThan), toMinutes)
    .addOption(sharedOption.spool())
    .addOption(sharedOption.db())
    .addOption(sharedOption.clock())
    .action(run);
}

function run(options: PruneOptions): void {
  const before = addMinutes(new Clock(options.clock).now(), -options.olderThan);
  withStore(options, MUST_EXIST, ({ journal }) => {
    // The files go first: on a full disk, the database needs room even to shrink.
    const files = new Folder(join(options.spool, "processed")).prune(Date.now() - options.olderThan * MINUTE_MS);
    console.log(say(journalText.prunedFiles(files)));
    const { removed, kept } = journal.prune(before);
    console.log(say(journalText.prunedEntries(formatStamp(before), removed, kept)));
  });
}

function toMinutes(text: string): number {
  const minutes = parseSpan(text);
  if (minutes === undefined) throw new InvalidArgumentError(say(journalText.giveSpan));
  return minutes;
}
