import type { AirMark } from "../../store/air/air-marks.js";
import type { AwbKey } from "../../store/air/awbs.js";
import { timeOf } from "../../time/stamp.js";
import { type Context, defineProcedure } from "../procedure.js";
import { managerOf } from "../transport/common/places.js";
import { isSwitchConfirmed } from "./common/arrivals.js";
import { STOPPED_BY_PCH } from "./common/cargo-checks.js";
import { move } from "./common/consignments.js";
import { isWithinSite } from "./common/routes.js";

const EXPORT = "E";
const KEPT_IN_PLACE: readonly AirMark[] = [...STOPPED_BY_PCH, "onHold", "correctionPending", "loaded"];

export const moveWithinSite = defineProcedure("KAM", (context) => {
  const { input, sender, now, today, refuse, send } = context;
  const managers = [input.origin, input.destination].map((area) => managerOf(context, area));
  if (!managers.includes(sender.code)) refuse("notManagerOfEither");
  if (input.destination === input.origin) refuse("airGoesNowhere");
  if (!isWithinSite(context, input)) refuse("otherSite");

  const side = input.side === EXPORT ? "export" : "import";
  const awbs = input.awbs.map(({ awbNumber }, index) => moveAwb(context, { side, awbNumber }, index));
  send.moved(managers, { ...input, awbs, moveDate: today, moveTime: timeOf(now) });
});

function moveAwb(
  context: Context<"KAM">,
  awb: AwbKey,
  index: number,
): Record<"awbNumber" | "goods" | "packages", string> {
  const { input, store, refuse } = context;
  const cargo = store.awbs.find(awb) ?? refuse("awbUnknown", index);
  const stock = store.airStock.at(awb, input.origin);
  const stored = stock.stored - stock.declared;
  if (cargo.billNumber && (cargo.awaited > 0 || !isSwitchConfirmed(context, awb))) refuse("stillOnSeaSide", index);
  if (stock.stored === 0) refuse("awbNotAtOrigin", index);
  if (stored === 0) refuse("awbFullyDeclared", index);
  if (store.airMarks.on(awb).some(({ mark }) => KEPT_IN_PLACE.includes(mark))) refuse("awbKeptInPlace", index);

  // A transport of export cargo from here takes only packages for re-shipment.
  const forReshipment = Math.max(0, stock.forReshipment - stock.declared);
  move(context, stock, input.destination, { stored, declared: 0, forReshipment });
  return { ...cargo, packages: String(stored) };
}
