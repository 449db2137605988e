import { isInPastYear, timeOf } from "../../../time/stamp.js";
import { ownBondedArea } from "../../common/operators.js";
import { accessTo, takesPart } from "../../common/storage-places.js";
import { type Context, defineProcedure } from "../../procedure.js";
import { managerOf } from "../../transport/common/places.js";
import { arriveAfterInspection } from "./after-inspection.js";
import { arriveByBill } from "./by-bill.js";
import { arriveByBoatNote } from "./by-boat-note.js";
import { arriveByContainer } from "./by-container.js";
import { arriveByTransport } from "./by-transport.js";
import { type Arriving, mayBeProxy, type Unit } from "./units.js";

const KINDS = {
  A: arriveByTransport,
  B: arriveByContainer,
  C: arriveByBill,
  D: arriveByBoatNote,
  E: arriveAfterInspection,
} satisfies Record<string, (context: Arriving, unit: Unit) => void>;

export const confirmCarryIn = defineProcedure("BIA", (context) => {
  const { input, sender, now, today, refuse, warn } = context;
  // The layout allows no other kinds.
  const arrive = KINDS[input.arrivalKind as keyof typeof KINDS];
  const units = input.units.map((unit, index) => ({ ...unit, index })).filter(({ number }) => number);
  if (!isInPastYear(input.carryInDate, today)) refuse("dateOutsidePastYear");
  const area = checkPlace(context);
  if (arrive === arriveByContainer && sender.role === "yard") refuse("containerByYard");
  if (units[1] && arrive !== arriveByBill && arrive !== arriveByBoatNote) refuse("severalNumbers", units[1].index);

  warn("internalProcessing");
  const arrival = { area, at: input.carryInDate + (input.carryInTime || timeOf(now)) };
  for (const unit of units) arrive({ ...context, arrival }, unit);
  return { bondedArea: area };
});

function checkPlace(context: Context<"BIA">): string {
  const { input, sender, refuse } = context;
  const area = input.bondedArea || ownBondedArea(context);
  if (!takesPart(context, area)) refuse("areaOutsideSystem");
  const access = accessTo(context, area);
  if (!access) refuse(managerOf(context, area) ? "notProxy" : "notPermitHolder");
  if (access === "proxy" && !mayBeProxy(sender)) refuse("notProxy");
  return area;
}
