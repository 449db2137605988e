// Kills a busy server again and again while a client drops and takes files: npm run soak:kills -- [kills] [seed]

import { deepStrictEqual } from "node:assert";
import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { removeFile } from "../src/files/trees.js";
import { decode } from "../src/index.js";
import { runNode, serving, startServer } from "./command.js";
import { count, scratchFolder, serials } from "./measure.js";
import { billNumber, filing } from "./samples.js";

/** The filer gets a notice for each filing, and customs a report. A filing that took effect twice would be refused. */
const RECIPIENTS = ["1ACAR", "1ACUS"];
/** The inbox is topped up to this, so that every kill meets work. */
const WAITING_FILES = 300;
const MAX_LIFE_MS = 600;

const [kills = 200, seed = 1] = process.argv.slice(2).map(Number);
if (!(Number.isInteger(kills) && kills > 0 && Number.isInteger(seed))) {
  console.error("Give the number of kills, and a seed if you wish: npm run soak:kills -- 200 1");
  process.exit(2);
}

const spool = scratchFolder();
const list = (...folder: string[]): string[] => readdirSync(join(spool, ...folder)).sort();
for (const folder of ["inbox", ...RECIPIENTS.map((user) => join("outbox", user))]) {
  mkdirSync(join(spool, folder), { recursive: true });
}

const dropped: string[] = [];
const taken: { user: string; name: string; gist: string }[] = [];
let [messages, killsInWork] = [0, 0];

function topUpInbox(): void {
  for (let waiting = list("inbox").length; waiting < WAITING_FILES; waiting++) {
    const [name, size] = [`${1e7 + dropped.length}.txt`, dropped.length % 50 === 0 ? 20 : 1];
    writeFileSync(join(spool, "inbox", name), Buffer.concat(serials(size, messages).map(filing)));
    dropped.push(name);
    messages += size;
  }
}

/** `decode` throws at a file that is not whole. */
function takeOutputs(): void {
  for (const user of RECIPIENTS) {
    for (const name of list("outbox", user)) {
      const file = join(spool, "outbox", user, name);
      const items = decode(readFileSync(file))[0]?.items as { resultCode?: string; billNumber: string };
      taken.push({ user, name, gist: `${items.resultCode?.slice(0, 5) ?? "00000"} ${items.billNumber}` });
      removeFile(file);
    }
  }
}

for (const life of fc.sample(fc.noBias(fc.nat(MAX_LIFE_MS)), { numRuns: kills, seed })) {
  topUpInbox();
  const server = await startServer(spool);
  for (const end = performance.now() + life; performance.now() < end; await sleep(2)) takeOutputs();
  server.kill("SIGKILL");
  await once(server, "exit");
  if (list("processed").length < dropped.length) killsInWork++;
  if (process.stderr.isTTY) process.stderr.write(`${killsInWork} of ${kills}\r`);
}
runNode(...serving(spool), "--once");
takeOutputs();

const expected = serials(messages).map((serial) => `00000 ${billNumber(serial)}`);
for (const user of RECIPIENTS) {
  const own = taken.filter((output) => output.user === user).sort((one, other) => (one.name < other.name ? -1 : 1));
  deepStrictEqual(
    own.map(({ gist }) => gist),
    expected,
    `${user} did not get each output once and in order`,
  );
}
deepStrictEqual(list("processed"), dropped, "Not every file was processed once");
deepStrictEqual([...list("inbox"), ...list("rejected"), ...list(".work", "staged")], [], "Files were left behind");
console.log(
  `${kills} kills, ${killsInWork} of them with work in hand; ${count(messages)} messages in ${count(dropped.length)} files; ` +
    `${count(taken.length)} outputs. Nothing was lost, doubled or reordered.`,
);
