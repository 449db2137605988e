import { join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { MUST_EXIST } from "../store/database/database.js";
import { Clock } from "../time/clock.js";
import { addMinutes, formatStamp, MINUTE_MS, parseSpan } from "../time/stamp.js";
import { Folder } from "../transports/spool/folder.js";
import { type DatabaseOptions, type SharedOptions, sharedOption } from "./options.js";
import { withStore } from "./with-store.js";

interface PruneOptions extends DatabaseOptions, Pick<SharedOptions, "clock"> {
  /** In minutes. */
  readonly olderThan: number;
}

export function register(program: Command): void {
  program
    .command("prune")
    .description("remove old journal entries and processed files, also beside a running server")
    .requiredOption("--older-than <span>", "the age from which they go, such as 30d or 12h", toMinutes)
    .addOption(sharedOption.spool())
    .addOption(sharedOption.db())
    .addOption(sharedOption.clock())
    .action(run);
}

function run(options: PruneOptions): void {
  const now = new Clock(options.clock).now();
  const before = addMinutes(now, -options.olderThan);
  withStore(options, MUST_EXIST, ({ journal, outputs }) => {
    // The files go first: on a full disk, the database needs room even to shrink.
    const files = new Folder(join(options.spool, "processed")).prune(Date.now() - options.olderThan * MINUTE_MS);
    console.log(`Processed files: ${files} removed.`);
    outputs.expire(now);
    const { removed, kept } = journal.prune(before);
    console.log(
      `Journal entries from before ${formatStamp(before)}: ${removed} removed, ${kept} kept for outputs that wait.`,
    );
  });
}

function toMinutes(text: string): number {
  const minutes = parseSpan(text);
  if (minutes === undefined) throw new InvalidArgumentError("Give days, hours and minutes: 30d, 12h or 1d12h.");
  return minutes;
}
