import { pathToFileURL } from "node:url";
import type { Centre } from "../src/index.js";
import * as today from "../src/index.js";
import { atLeast, count, type Figure, inTurns, serials, time } from "./measure.js";
import { RELEASE, releasedFile } from "./release.js";
import { CLOCK, cargo, filing, sample } from "./samples.js";

const ROUNDS = 21;
const MESSAGES = 200;
/** They fill one page of the manifest's list. */
const LISTED_BILLS = 50;

const [mfr, imi] = [sample("05-mfr"), sample("07-imi")];

/** What is sent first, and the message that is timed. */
const WORKS: Record<string, { stage: () => Buffer[]; message: (serial: number) => Buffer }> = {
  AMR: { stage: () => [], message: filing },
  MFR: { stage: () => [], message: (serial) => mfr(cargo(serial)) },
  IMI: { stage: () => serials(LISTED_BILLS).map((serial) => mfr(cargo(serial))), message: () => imi() },
};

export async function send(): Promise<Figure[]> {
  const released: typeof today = await import(pathToFileURL(releasedFile("dist/index.js")).href);
  return Object.entries(WORKS).map(([procedure, { stage, message }]) => {
    const timed = ({ createCentre }: Pick<typeof today, "createCentre">): (() => number) => {
      const centre = createCentre({ clock: CLOCK });
      sendAll(centre, stage());
      const waiting = serials(ROUNDS * MESSAGES).map(message);
      return () => time(() => sendAll(centre, waiting.splice(0, MESSAGES)));
    };
    const [ours, theirs] = inTurns(ROUNDS, timed(today), timed(released));
    const rate = (milliseconds: number): string => count((MESSAGES * 1000) / milliseconds);
    const measured = `${rate(ours)} messages/s; ${RELEASE.version} ${rate(theirs)}`;
    return { work: `\`centre.send\` of ${procedure}`, measured, target: atLeast(theirs / ours, 2) };
  });
}

function sendAll(centre: Centre, messages: readonly Buffer[]): void {
  for (const message of messages) {
    const { accepted, reasons } = centre.send(message);
    if (!accepted) throw new Error(`A message was refused: ${reasons.join(" ")}`);
  }
}
