import { join } from "node:path";
import { atMost, type Figure, inTurns, scratchFolder, serials, time } from "./measure.js";
import { SampleCentre, sample } from "./samples.js";

const [FEW, MANY] = [11, 99];
const [ROUNDS, MESSAGES] = [7, 50];

export function declaration(): Figure[] {
  const [many, few] = inTurns(
    ROUNDS,
    () => timeIda(MANY),
    () => timeIda(FEW),
  );
  const measured = `${many.toFixed(1)} ms; ${few.toFixed(1)} ms for ${FEW}`;
  return [{ work: `IDA of ${MANY} lines`, measured, target: atMost(many / few, MANY / FEW) }];
}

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
  return milliseconds / MESSAGES;
}
