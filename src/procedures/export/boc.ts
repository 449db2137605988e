import type { Cargo } from "../../store/common/cargo.js";
import { dayOf, timeOf } from "../../time/stamp.js";
import { checkUnmarked, DETAINING_MARKS } from "../common/marks.js";
import { CANCEL } from "../common/process-types.js";
import { type Context, defineProcedure } from "../procedure.js";
import { isPlace, managerOf } from "../transport/common/places.js";
import { keptArea } from "./common/carry-in-moment.js";
import { isPermitted, permitNumberOf } from "./common/clearance-state.js";
import { lotValues, standingExportCargo } from "./common/export-cargo.js";
import { carryOutPart, loosePartIn, returnPart } from "./common/lot-parts.js";

type CarryingOut = Context<"BOC">;

export const carryOutPermittedCargo = defineProcedure("BOC", (context) => {
  const { input, sender, send } = context;
  const bondedArea = keptArea(context);
  const cargo = standingExportCargo(context, input.exportNumber);
  const done = input.processType === CANCEL ? cancel(context, cargo, bondedArea) : carryOut(context, cargo, bondedArea);
  const values = { ...lotValues(context, cargo), ...input, ...done, bondedArea };
  const permitNumber = permitNumberOf(context, cargo.billNumber);
  send.carriedOut([sender.code, managerOf(context, done.destination)], { ...values, permitNumber });
  return values;
});

interface Done extends Pick<Cargo, "packages" | "grossWeight"> {
  readonly destination: string;
  readonly carryOutNumber?: string;
  readonly carryOutDate?: string;
  readonly carryOutTime?: string;
}

function carryOut(context: CarryingOut, cargo: Cargo, area: string): Done {
  const { input, now, store, refuse } = context;
  const { billNumber } = cargo;
  const { destination } = input;
  const at = input.carryOutDate + (input.carryOutTime || timeOf(now));
  if (!isPlace(context, destination) || destination === area) refuse("destinationWrong");
  if (at > now) refuse("carryOutInFuture");
  const part = loosePartIn(context, cargo, area) ?? refuse("lotNotLooseInArea");
  if (!isPermitted(context, billNumber)) refuse("lotUnpermitted");
  checkUnmarked(context, billNumber, DETAINING_MARKS);

  const carryOutNumber = store.counters.issue("exportCarryOut");
  carryOutPart(context, part, { at, permitNumber: carryOutNumber }, destination);
  return { ...part, destination, carryOutNumber, carryOutDate: dayOf(at), carryOutTime: timeOf(at) };
}

function cancel(context: CarryingOut, { billNumber }: Cargo, area: string): Done {
  const { store, refuse } = context;
  const part = store.lotParts.find({ billNumber, area, state: "onTheRoad" }) ?? refuse("lotNotOnTheRoad");
  if (store.loadedBills.last({ billNumber })) refuse("lotNotOnTheRoad");
  returnPart(context, part);
  return { ...part, destination: part.boundFor };
}
