import { join } from "node:path";
import { count, type Figure, median, scratchFolder } from "./measure.js";
import { SampleCentre, sample, wireOf } from "./samples.js";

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
  "/sequence",
  "/users",
  "/users?code=1ACAR",
  // Part of a number.
  "/cargo?find=MO5000",
];

export async function consolePages(): Promise<Figure[]> {
  const centre = new SampleCentre(join(scratchFolder(), "naccs.db"));
  const [manifest, check] = [sample("05-mfr"), wireOf({ header: { procedure: "TCC", user: "1ABRK" }, items: {} })];
  const message = (serial: number): Buffer => (serial % 10 === 0 ? manifest({ billNumber: `DEMO${serial}` }) : check);
  for (let start = 0; start < ENTRIES; start += BATCH) {
    const batch = Array.from({ length: BATCH }, (_, index) => message(start + index));
    // The container is soon full, and the refusals that follow give the filters something to find.
    centre.centre.receiveAll(Buffer.concat(batch), "manifest.txt", "spool");
  }

  const served = await centre.serveConsole();
  const medians: number[] = [];
  for (const path of PAGES) medians.push(await timePage(served.url + path));
  await served.close();
  centre.database.close();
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
