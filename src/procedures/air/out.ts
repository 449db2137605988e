import type { AirMark } from "../../store/air/air-marks.js";
import { ownBondedArea } from "../common/operators.js";
import { defineProcedure } from "../procedure.js";
import { STOPPED_BY_PCH } from "./common/cargo-checks.js";

const PERMITS: readonly AirMark[] = ["importPermit", "releaseBeforePermit", "unaccompaniedPermit"];
const HOLDS: readonly AirMark[] = [...STOPPED_BY_PCH, "onHold", "correctionPending"];

export const carryOutAirImports = defineProcedure("OUT", (context) => {
  const { input, store, refuse } = context;
  const area = ownBondedArea(context);
  for (const [index, { awbNumber }] of input.awbs.entries()) {
    const stock = store.airStock.at({ side: "import", awbNumber }, area);
    const marks = store.airMarks.on(stock).map(({ mark }) => mark);
    if (stock.stored === stock.declared) refuse("awbNotHere", index);
    if (!marks.some((mark) => PERMITS.includes(mark))) refuse("awbUnpermitted", index);
    if (marks.some((mark) => HOLDS.includes(mark))) refuse("awbHeldAfterPermit", index);
    store.airStock.add(stock, area, { stored: stock.declared - stock.stored });
  }
});
