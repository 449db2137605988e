import { join } from "node:path";
import { packagePath } from "../../src/files/package-path.js";
import { readRegistryFile } from "../../src/registry/load.js";
import { isUnprompted, play } from "../../src/replay/play.js";
import { loadScenario } from "../../src/replay/scenario.js";
import { produced } from "./produced.js";
import { Reply } from "./reply.js";
import { layouts } from "./test-centre.js";

export const FIXTURES = packagePath("fixtures");
export const base = { layouts, registry: readRegistryFile() };

/**
 * Plays a scenario below fixtures/, and gives each message's reply under its file's stem: `replies["02-mfr"]`.
 * The later messages of a file are `"02-mfr#2"`, `"02-mfr#3"` and so on, and the work that fell due
 * before it is `"02-mfr:due"`. Call it inside a test.
 */
export function playScenario(path) {
  produced.add(path);
  const played = play(base, loadScenario(base, join(FIXTURES, path)), ({ crash }) => {
    if (crash) throw crash;
  });
  const replies = played.flatMap(({ stem, exchanges }) => {
    const due = exchanges.filter(({ entry }) => isUnprompted(entry));
    const sent = exchanges
      .filter((exchange) => !due.includes(exchange))
      .map((exchange, index) => [index ? `${stem}#${index + 1}` : stem, new Reply(layouts, exchange)]);
    return due.length > 0 ? [[`${stem}:due`, Reply.ofDueWork(layouts, due)], ...sent] : sent;
  });
  return Object.fromEntries(replies);
}

/** The result code of each refused message, by stem. */
export function refusals(replies) {
  const codes = Object.entries(replies)
    .filter(([stem]) => !stem.endsWith(":due"))
    .map(([stem, reply]) => [stem, reply.results[0].slice(0, 5)]);
  return Object.fromEntries(codes.filter(([, code]) => code !== "00000"));
}
