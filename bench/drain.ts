import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openSqlite } from "../src/store/database/sqlite.js";
import { runNode, serving, spoolOfFilings } from "./command.js";
import { atLeast, atMost, count, type Figure, inTurns, time, under } from "./measure.js";

const FILES = 10_000;
const ROUNDS = 3;
const FILES_PER_COMMIT = 200;
const REPLY = Buffer.alloc(600, " ");
const PRINT_PEAK = "data:text/javascript,process.on('exit',()=>console.log(process.resourceUsage().maxRSS))";

export function drain(): Figure[] {
  const timed = (work: (spool: string) => unknown) => (): number => {
    const spool = spoolOfFilings(FILES);
    return time(() => work(spool));
  };
  const [ours, bare] = inTurns(
    ROUNDS,
    timed((spool) => serveOnce(spool, FILES)),
    timed(bareLoop),
  );
  const rate = (milliseconds: number): string => count((FILES * 1000) / milliseconds);
  const measured = `${rate(ours)} files/s; the bare loop ${rate(bare)}`;
  return [{ work: `Drain ${count(FILES)} AMR files`, measured, target: atLeast(bare / ours, 0.5) }];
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

/** The least that a server could do: read each file, store it, write one reply and move the file. */
function bareLoop(spool: string): void {
  for (const folder of ["outbox", "processed"]) mkdirSync(join(spool, folder));
  const database = openSqlite(join(spool, "bare.db"));
  database.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; CREATE TABLE messages (name, bytes)");
  const insertion = database.prepare("INSERT INTO messages VALUES (?, ?)");
  const store = database.transaction((names: readonly string[]) => {
    for (const name of names) insertion.run(name, readFileSync(join(spool, "inbox", name)));
  });

  const waiting = readdirSync(join(spool, "inbox")).sort();
  for (let start = 0; start < waiting.length; start += FILES_PER_COMMIT) {
    const names = waiting.slice(start, start + FILES_PER_COMMIT);
    store.immediate(names);
    for (const name of names) {
      writeFileSync(join(spool, "outbox", name), REPLY);
      renameSync(join(spool, "inbox", name), join(spool, "processed", name));
    }
  }
  database.close();
}
