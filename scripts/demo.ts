// Drops the sample voyage into a real spool, step by step, and tells what the answers mean.

import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { Centre } from "../src/centre/centre.js";
import { printRows } from "../src/cli/columns.js";
import { say } from "../src/cli/language/say.js";
import { removeFile, removeTree } from "../src/files/trees.js";
import { encode } from "../src/index.js";
import { demoSteps, demoText } from "../src/language/catalogue/demo.js";
import { phrase, type Text } from "../src/language/text.js";
import { loadSample } from "../src/replay/sample.js";
import { reasonsOf } from "../src/store/centre/journal.js";
import { Database, IN_MEMORY } from "../src/store/database/database.js";
import { createStore } from "../src/store/store.js";
import { Clock } from "../src/time/clock.js";
import { formatStamp } from "../src/time/stamp.js";
import { Log } from "../src/transports/log.js";
import { Spool } from "../src/transports/spool/spool.js";
import { lockFolders } from "../src/transports/spool/tree.js";
import { toDocument } from "../src/wire/document.js";
import { readFrames } from "../src/wire/frames/read-frames.js";
import { Layouts } from "../src/wire/layout/layouts.js";

const COLUMNS = 100;
const RESULT_SLOT = "00000-0000-0000".length;
const INDENT = "    ";
/** The shortest message of the voyage that changes anything. */
const SHOWN_ON_THE_WIRE = "DMF";
const MISTAKE = encode({
  header: { procedure: "ZBO", user: "1AWHS" },
  items: { processType: 9, carryOutDate: "20260406", billNumber: "DEMH0002" },
});

const layouts = new Layouts();
const { registry, steps } = loadSample(layouts);
const store = createStore(new Database(IN_MEMORY));
const centre = new Centre({ layouts, registry, store, clock: new Clock() });
const root = mkdtempSync(join(tmpdir(), "naccs-demo-"));
const { folders, unlock } = lockFolders(root);
const spool = new Spool({ folders, centre, log: new Log(() => {}), encoding: "EUC-JP" });

try {
  console.log(say(demoText.opening));
  for (const { stem, bytes, clock } of steps) {
    const procedure = stem.replace(/^\d+-/, "").toUpperCase();
    const story = demoSteps[procedure];
    if (!story) throw new Error(`The demo has no words for ${stem}.`);
    centre.clock.set(clock);
    await send(stem, bytes, story);
    if (procedure === SHOWN_ON_THE_WIRE) showWire(bytes);
  }
  await send("mistake", MISTAKE, demoText.mistake);
  const reasons = store.journal.list({ accepted: false, limit: 1 }).flatMap(reasonsOf);
  printRows([demoText.refused, ...reasons].map((line) => phrase`  ${line}`));
  printRows(["", demoText.next, "  npx naccs serve --scenario demo --http-port 8080 --spool spool/demo"]);
} finally {
  unlock();
  removeTree(root);
}

async function send(stem: string, bytes: Buffer, story: Text): Promise<void> {
  const [input] = documentsOf(bytes);
  const heading = [formatStamp(centre.clock.now()), input?.header.user, input?.header.procedure, input?.name];
  printRows(["", heading.join("  "), phrase`  ${story}`]);
  writeFileSync(join(folders.inbox.path, `${stem}.txt`), bytes);
  await spool.drain(new AbortController().signal);
  const outputs = takeOutputs().flatMap(documentsOf);
  printRows(
    outputs.map(({ header, items, name }) => [
      `${INDENT}-> ${header.user}`,
      `${header.outputCode}`.padEnd(7),
      header.outputCode?.startsWith("*") ? `${items.resultCode}`.slice(0, RESULT_SLOT) : name,
    ]),
  );
}

function documentsOf(bytes: Buffer) {
  return readFrames(layouts, bytes).map((frame) => ({ ...toDocument(layouts, frame), name: frame.layout?.name ?? "" }));
}

/** Empties the outbox as a client would, in the order of output. */
function takeOutputs(): Buffer[] {
  const outbox = folders.outbox.path;
  const files = readdirSync(outbox).flatMap((user) =>
    readdirSync(join(outbox, user)).map((name) => join(outbox, user, name)),
  );
  files.sort((one, other) => basename(one).localeCompare(basename(other)));
  const outputs = files.map((file) => readFileSync(file));
  for (const file of files) removeFile(file);
  return outputs;
}

function showWire(bytes: Buffer): void {
  const masked = [...registry.users.values()].reduce(
    (text, { password }) => text.replace(password, "*".repeat(password.length)),
    bytes.toString("latin1"),
  );
  const lines = masked.replaceAll(" ", ".").match(new RegExp(`.{1,${COLUMNS}}`, "g")) ?? [];
  printRows([phrase`  ${demoText.wire}`, ...lines.map((line) => INDENT + line)]);
}
