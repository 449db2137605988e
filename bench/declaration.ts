import { join } from "node:path";
import { atMost, count, type Figure, inTurns, scratchFolder, serials, time } from "./measure.js";
import { SampleCentre, sample } from "./samples.js";

const [FEW, MANY] = [10, 99];
const [ROUNDS, MESSAGES] = [7, 50];

export function declaration(): Figure[] {
  const [many, few] = inTurns(
    ROUNDS,
    () => timeIda(MANY),
    () => timeIda(FEW),
  );
  const measured = `${count(many)} µs; ${count(few)} µs in one of ${FEW}`;
  return [{ work: `IDA of ${MANY} lines, for each`, measured, target: atMost(many / few, 1.2) }];
}

/** In microseconds for each line. */
function timeIda(lineCount: number): number {
  const centre = new SampleCentre(join(scratchFolder(), "naccs.db"));
  const lines = serials(lineCount).map((serial) => ({
    itemCode: `6205${serial}`,
    factor: "1",
    taxes: [{ type: "F2" }],
  }));
  const message = sample("14-ida")({ lines });
  const milliseconds = time(() => centre.sendAll(serials(MESSAGES).map(() => message)));
  centre.database.close();
  return (milliseconds * 1000) / MESSAGES / lineCount;
}
