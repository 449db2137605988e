import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { NACCS, runNode } from "./command.js";
import { atMost, count, type Figure, inTurns, scratchFolder, time } from "./measure.js";
import { sample } from "./samples.js";

const ROUNDS = 31;

export function startUp(): Figure[] {
  const file = join(scratchFolder(), "mfr.txt");
  writeFileSync(file, sample("05-mfr")());
  const timed =
    (...call: string[]) =>
    (): number =>
      time(() => runNode(...call));

  return Object.entries({ decode: 4, replay: 6 }).map(([command, bound]) => {
    const [ours, bare] = inTurns(ROUNDS, timed(NACCS, command, file), timed("-e", "0"));
    const measured = `${count(ours)} ms; \`node -e 0\` ${count(bare)} ms`;
    return { work: `\`naccs ${command}\` of one MFR`, measured, target: atMost(ours / bare, bound) };
  });
}
