import { once } from "node:events";
import { mkdirSync, renameSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startServer } from "./command.js";
import { type Figure, median, percentile, scratchFolder, serials, under } from "./measure.js";
import { filing } from "./samples.js";

const DROPS = 500;
/** Between two drops, so that the server is idle again. */
const PAUSE_MS = 20;

export async function latency(): Promise<Figure[]> {
  const spool = scratchFolder();
  const replies = join(spool, "outbox", "1ACAR");
  mkdirSync(replies, { recursive: true });
  const server = await startServer(spool);
  const watcher = watch(replies);

  const times: number[] = [];
  for (const serial of serials(DROPS)) {
    await sleep(PAUSE_MS);
    const file = join(spool, "inbox", `${serial}.txt`);
    writeFileSync(`${file}.tmp`, filing(serial));
    const [start, reply] = [performance.now(), once(watcher, "change")];
    renameSync(`${file}.tmp`, file);
    await reply;
    times.push(performance.now() - start);
  }
  watcher.close();
  server.kill();
  await once(server, "exit");

  const slow = percentile(times, 0.99);
  const measured = `${slow.toFixed(1)} ms at p99; median ${median(times).toFixed(1)} ms`;
  return [{ work: "File dropped to reply visible", measured, target: under(slow, 50, "ms") }];
}
