// Runs every benchmark, or those that are named: npm run bench -- codec drain

import { availableParallelism, cpus } from "node:os";
import { codec } from "./codec.js";
import { consolePages } from "./console.js";
import { declaration } from "./declaration.js";
import { discharge } from "./discharge.js";
import { drain, growth, memory } from "./drain.js";
import { latency } from "./latency.js";
import { library } from "./library.js";
import { mailbox } from "./mailbox.js";
import type { Figure } from "./measure.js";
import { scale } from "./scale.js";
import { send } from "./send.js";
import { startUp } from "./start-up.js";

const BENCHMARKS: Record<string, () => Figure[] | Promise<Figure[]>> = {
  codec,
  "start-up": startUp,
  latency,
  mailbox,
  discharge,
  declaration,
  library,
  send,
  console: consolePages,
  drain,
  growth,
  memory,
  scale,
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Name any of ${Object.keys(BENCHMARKS).join(", ")}.`);
  process.exit(2);
}

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}\n`);
console.log("| Work | Measured | Target | Met |\n| --- | --- | --- | --- |");
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (named.length > 0 && !named.includes(name)) continue;
  for (const { work, measured, target } of await run()) {
    console.log(
      `| ${work} | ${measured} | ${target?.text ?? ""} | ${target ? (target.isMet ? "yes" : "**no**") : ""} |`,
    );
  }
}
