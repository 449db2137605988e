import { createCentre } from "../src/index.js";
import { type Figure, median, serials, time } from "./measure.js";

const RUNS = 200;
const check = { header: { procedure: "TCC", user: "1ACAR" } };

export function library(): Figure[] {
  const centre = createCentre();
  centre.send(check);
  const snapshot = centre.snapshot();
  const works = {
    "`createCentre` and its first reply": (): void => {
      const fresh = createCentre();
      fresh.send(check);
      fresh.close();
    },
    "`snapshot`": centre.snapshot,
    "`restore`": () => centre.restore(snapshot),
    "`reset`": centre.reset,
  };
  return Object.entries(works).map(([work, run]) => ({
    work,
    measured: `${median(serials(RUNS).map(() => time(run))).toFixed(1)} ms`,
  }));
}
