// Fills a journal on disk with real messages, then times the console's pages over HTTP.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { manifest, serveSampleConsole } from "./sample-console.js";

const ENTRIES = 100_000;
const BATCH = 1000;
const RUNS = 21;

const PAGES = {
  "The newest page": "/",
  "The oldest page": "/?before=51",
  "By user": "/?sender=1ACAR",
  "By result": "/?result=refused",
  "By B/L": "/?reference=DEMO500",
  "By a call that a tenth of the entries touch": "/?reference=DEMO1/JPTYO",
  "Two common filters that never meet": "/?sender=1ABRK&procedure=MFR",
  "Three common filters that never meet": "/?sender=1ABRK&procedure=TCC&result=refused",
  "A message": "/journal/501",
};

const folder = mkdtempSync(join(tmpdir(), "naccs-"));
const served = await serveSampleConsole(join(folder, "naccs.db"));
const check = { header: { procedure: "TCC", user: "1ABRK" }, items: {} };
for (let start = 0; start < ENTRIES; start += BATCH) {
  served.store.transaction(() => {
    for (let serial = start; serial < start + BATCH; serial++) {
      served.send(serial % 10 === 0 ? manifest({ billNumber: `DEMO${serial}` }) : check);
    }
  });
}

for (const [name, path] of Object.entries(PAGES)) {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const response = await fetch(served.url + path);
    await response.text();
    if (!response.ok) throw new Error(`${path} was answered with ${response.status}.`);
    times.push(performance.now() - start);
  }
  console.log(`${name}: median ${times.sort((one, other) => one - other)[RUNS >> 1]?.toFixed(1)} ms`);
}
await served.close();
rmSync(folder, { recursive: true });
