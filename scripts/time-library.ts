import { createCentre } from "../src/index.js";

const RUNS = 200;
const check = { header: { procedure: "TCC", user: "1ACAR" } };

function time(work: () => void): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function report(name: string, work: () => void): void {
  const times = Array.from({ length: RUNS }, () => time(work)).sort((one, other) => one - other);
  const at = (share: number): string | undefined => times[Math.floor(RUNS * share)]?.toFixed(1);
  console.log(`${name}: median ${at(0.5)} ms, 95th percentile ${at(0.95)} ms`);
}

function firstReply(): void {
  const centre = createCentre();
  centre.send(check);
  centre.close();
}

console.log(`The first centre and its first reply: ${time(firstReply).toFixed(0)} ms`);
report("A later centre and its first reply", firstReply);

const centre = createCentre();
centre.send(check);
const snapshot = centre.snapshot();
report("snapshot", centre.snapshot);
report("restore", () => centre.restore(snapshot));
report("reset", centre.reset);
