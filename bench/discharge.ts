import { join } from "node:path";
import { atMost, count, type Figure, inTurns, median, scratchFolder, serials, time, under } from "./measure.js";
import { billNumber, container, SampleCentre, sample } from "./samples.js";

/** A vessel holds 9,999 B/Ls and containers together, so only empty containers reach that number. */
const [FEW, MANY, FULL] = [999, 9999, 9900];
const PER_MESSAGE = 100;
const ROUNDS = 7;

const [mfr, dmf, pki] = [sample("05-mfr"), sample("06-dmf"), sample("09-pki")];
const NO_BILL = { billNumber: "", consignor: {}, consignee: {}, goods: "", hsCode: "", marks: "" };
const NO_QUANTITIES = { packages: "", packageUnit: "", grossWeight: "", weightUnit: "" };

export function discharge(): Figure[] {
  const [many, few] = inTurns(
    ROUNDS,
    () => timePki(MANY, "empty"),
    () => timePki(FEW, "empty"),
  );
  const full = median(serials(ROUNDS).map(() => timePki(FULL, "full")));
  const work = `PKI of ${count(MANY)} containers`;
  return [
    {
      work: `${work}, for each`,
      measured: `${count((many * 1000) / MANY)} µs; ${count((few * 1000) / FEW)} µs in one of ${FEW}`,
      target: atMost(many / MANY / (few / FEW), 1.5),
    },
    { work, measured: `${count(many)} ms`, target: under(many, 1000, "ms") },
    { work: `PKI of ${count(FULL)} full containers`, measured: `${count(full)} ms`, target: under(full, 1000, "ms") },
  ];
}

function timePki(total: number, load: "empty" | "full"): number {
  const centre = new SampleCentre(join(scratchFolder(), "naccs.db"));
  const manifest = (index: number): Buffer => {
    const first = index * PER_MESSAGE;
    const containers = serials(Math.min(PER_MESSAGE, total - first), first).map((serial) =>
      container(serial, load === "full" ? "5" : "4"),
    );
    return mfr({
      containers,
      ...(load === "full" ? { billNumber: billNumber(index) } : { ...NO_BILL, ...NO_QUANTITIES }),
    });
  };
  centre.sendAll([...serials(Math.ceil(total / PER_MESSAGE)).map(manifest), dmf()]);

  const message = pki({ startDate: "20260401", endDate: "20260401" });
  const milliseconds = time(() => centre.send(message));
  const sql = "SELECT count(*) FROM containers WHERE storedAt <> ''";
  if (centre.database.statement(sql).pluck().get() !== total) throw new Error("Some containers are still aboard");
  centre.database.close();
  return milliseconds;
}
