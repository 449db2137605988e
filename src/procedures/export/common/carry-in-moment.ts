import { isInPastYear, timeOf } from "../../../time/stamp.js";
import type { Arrival } from "../../common/movements.js";
import { ownBondedArea } from "../../common/operators.js";
import { accessTo } from "../../common/storage-places.js";
import type { Checking } from "../../procedure.js";

type Keeping = Checking<"noBondedArea" | "notKeeper"> & { readonly input: { readonly bondedArea: string } };

interface Moment {
  readonly carryInDate: string;
  readonly carryInTime: string;
}

/** The area that the input names, or else the sender's own. */
export function keptArea(context: Keeping): string {
  const area = context.input.bondedArea || ownBondedArea(context);
  return accessTo(context, area) ? area : context.refuse("notKeeper");
}

/** What the input leaves blank of the date and time is the present's. */
export function arrivalIn(
  { input, now, today, refuse }: Checking<"carryInNotInPastYear"> & { readonly input: Moment },
  area: string,
): Arrival {
  const day = input.carryInDate || today;
  if (!isInPastYear(day, today)) refuse("carryInNotInPastYear");
  return { area, at: day + (input.carryInTime || timeOf(now)) };
}
