import type { AirCargo } from "../../store/air/awbs.js";
import { timeOf } from "../../time/stamp.js";
import { ownBondedArea } from "../common/operators.js";
import { type Context, defineProcedure } from "../procedure.js";
import { receiveFromSea } from "./common/arrivals.js";
import { receive, reportAccident } from "./common/consignments.js";

type CarryingIn = Context<"BIL01">;
type Line = Pick<CarryingIn["input"]["awbs"][number], "awbNumber"> & Partial<CarryingIn["input"]["awbs"][number]>;

const FOR_RESHIPMENT = "R";

export const carryInAirLots = defineProcedure("BIL01", (context) => {
  const { input, sender, now, today, store, refuse, send } = context;
  const area = ownBondedArea(context);
  const onSlip = input.slipNumber ? store.awbs.onSlip(input.slipNumber).filter(({ awaited }) => awaited > 0) : [];
  if (input.slipNumber && onSlip.length === 0) refuse("slipUnknown");

  const isListed = input.awbs.length > 0;
  const lines: readonly Line[] = isListed ? input.awbs : onSlip.map(({ awbNumber }) => ({ awbNumber }));
  const lots = lines.map((line, index) => carryInLot(context, line, area, isListed ? index : undefined));

  const heading = { slipNumber: input.slipNumber, bondedArea: area, carryInDate: today, carryInTime: timeOf(now) };
  for (const user of new Set([sender.code, ...lots.map(({ registrant }) => registrant)])) {
    const awbs = lots.filter(({ registrant }) => user === sender.code || user === registrant);
    send.carriedIn(user, { ...heading, awbs });
  }
});

/** Gives the record, with the packages and weight of this lot alone. */
function carryInLot(context: CarryingIn, line: Line, area: string, index?: number): AirCargo {
  const { input, store, refuse } = context;
  const known = store.awbs.find({ ...line, side: "export" }) ?? refuse("awbUnknown", index);
  const { awaited, details, billNumber, plannedArea } = known;
  if (input.slipNumber && known.slipNumber !== input.slipNumber) refuse("awbNotOnSlip", index);
  const weight = details.weight ?? known.weight;
  if (billNumber) receiveFromSea(context, known, area, index);
  if (awaited === 0) refuse("awbNotAwaited", index);
  if (plannedArea && plannedArea !== area) refuse("awbBoundElsewhere", index);
  if (!billNumber) receive(context, { ...known, packages: String(awaited), weight }, area, index);

  if (details.cargoType === FOR_RESHIPMENT) store.airStock.add(known, area, { forReshipment: awaited });
  if (line.accident) reportAccident(context, known, area);
  const corrected = store.awbs.update(known, {
    goods: line.goods || known.goods,
    details: {
      ...details,
      loadingAirport: line.loadingAirport || (details.loadingAirport ?? ""),
      permitNumber: line.permitNumber || (details.permitNumber ?? ""),
    },
  });
  return { ...corrected, packages: awaited, weight };
}
