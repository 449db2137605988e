import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openSqlite } from "../src/store/database/sqlite.js";
import { runNode, serving, spoolOfFilings } from "./command.js";
import { atLeast, atMost, count, type Figure, inTurns, time, under } from "./measure.js";

const FILES = 10_000;
const ROUNDS = 3;
const FILES_PER_COMMIT = 200;
const OUTPUTS = { sender: Buffer.alloc(600, " "), customs: Buffer.alloc(2300, " ") };
const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

export function drain(): Figure[] {
  const timed = (work: (spool: string) => unknown) => (): number => {
    const spool = spoolOfFilings(FILES);
    return time(() => work(spool));
  };
  const [ours, loop] = inTurns(
    ROUNDS,
    timed((spool) => serveOnce(spool, FILES)),
    timed(sameWorkLoop),
  );
  const rate = (milliseconds: number): string => count((FILES * 1000) / milliseconds);
  const measured = `${rate(ours)} files/s; the same-work loop ${rate(loop)}`;
  return [{ work: `Drain ${count(FILES)} AMR files`, measured, target: atLeast(loop / ours, 0.5) }];
}

export function growth(): Figure[] {
  const sizeAfter = (files: number): number => {
    const spool = spoolOfFilings(files);
    serveOnce(spool, files);
    return statSync(join(spool, "naccs.db")).size;
  };
  const kilobytes = (sizeAfter(FILES + 1) - sizeAfter(1)) / FILES / 1024;
  const measured = `${kilobytes.toFixed(2)} KB`;
  return [{ work: "Database growth for each AMR", measured, target: under(kilobytes, 4, "KB") }];
}

export function memory(): Figure[] {
  const [few = 0, many = 0] = [FILES, FILES * 10].map((files) => serveOnce(spoolOfFilings(files), files));
  const work = `Peak memory, draining ${count(FILES * 10)} files`;
  return [
    { work, measured: `${count(many)} MB; ${count(few)} MB for ${count(FILES)}`, target: atMost(many / few, 1.5) },
    { work, measured: `${count(many)} MB`, target: under(many, 300, "MB") },
  ];
}

/** Gives the server's peak memory in MB. */
function serveOnce(spool: string, files: number): number {
  const peak = Number(runNode("--import", PRINT_PEAK, ...serving(spool), "--once")) / 1024;
  // Customs hears only of a filing that was accepted.
  const accepted = readdirSync(join(spool, "outbox", "1ACUS")).length;
  if (accepted !== files) throw new Error(`Only ${accepted} of ${files} filings were accepted`);
  return peak;
}

/**
 * A server's file and storage work, with no centre: it claims and reads each file, stores it, stages and publishes
 * two outputs, and moves the file on.
 */
function sameWorkLoop(spool: string): void {
  const path = (...parts: string[]): string => join(spool, ...parts);
  for (const folder of ["claimed", "staged", "processed", ...Object.keys(OUTPUTS)]) mkdirSync(path(folder));
  const database = openSqlite(path("loop.db"));
  database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; CREATE TABLE messages (name, bytes)");
  const insertion = database.prepare("INSERT INTO messages VALUES (?, ?)");
  const store = database.transaction((names: readonly string[]) => {
    for (const name of names) insertion.run(name, readFileSync(path("claimed", name)));
  });

  const waiting = readdirSync(path("inbox")).sort();
  for (let start = 0; start < waiting.length; start += FILES_PER_COMMIT) {
    const names = waiting.slice(start, start + FILES_PER_COMMIT);
    for (const name of names) renameSync(path("inbox", name), path("claimed", name));
    store.immediate(names);
    for (const [recipient, bytes] of Object.entries(OUTPUTS)) {
      for (const name of names) writeFileSync(path("staged", name), bytes);
      for (const name of names) renameSync(path("staged", name), path(recipient, name));
    }
    for (const name of names) renameSync(path("claimed", name), path("processed", name));
  }
  database.close();
}
