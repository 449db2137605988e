import { join } from "node:path";
import { manifest, serveSampleConsole } from "../scripts/sample-console.js";
import { count, type Figure, median, scratchFolder } from "./measure.js";

const ENTRIES = 100_000;
const BATCH = 1000;
const RUNS = 21;

const PAGES = [
  "/",
  "/?before=51",
  "/?sender=1ACAR",
  "/?result=refused",
  "/?reference=DEMO500",
  // A tenth of the entries touch this call.
  "/?reference=DEMO1/JPTYO",
  // Common filters that never meet.
  "/?sender=1ABRK&procedure=MFR",
  "/?sender=1ABRK&procedure=TCC&result=refused",
  "/journal/501",
];

export async function consolePages(): Promise<Figure[]> {
  const served = await serveSampleConsole(join(scratchFolder(), "naccs.db"));
  const check = { header: { procedure: "TCC", user: "1ABRK" }, items: {} };
  for (let start = 0; start < ENTRIES; start += BATCH) {
    served.store.transaction(() => {
      for (let serial = start; serial < start + BATCH; serial++) {
        served.send(serial % 10 === 0 ? manifest({ billNumber: `DEMO${serial}` }) : check);
      }
    });
  }

  const medians: number[] = [];
  for (const path of PAGES) medians.push(await timePage(served.url + path));
  await served.close();
  const measured = `${Math.min(...medians).toFixed(1)} to ${Math.max(...medians).toFixed(1)} ms`;
  return [{ work: `A console page at ${count(ENTRIES)} journal entries`, measured }];
}

async function timePage(url: string): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const response = await fetch(url);
    await response.text();
    if (!response.ok) throw new Error(`${url} was answered with ${response.status}`);
    times.push(performance.now() - start);
  }
  return median(times);
}
