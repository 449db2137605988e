import type { Cargo } from "../../../store/common/cargo.js";
import { dayOf, timeOf } from "../../../time/stamp.js";
import { vesselNameOf } from "../../common/vessels.js";
import type { Services } from "../../procedure.js";
import { withWholeNames } from "./party-names.js";

export type CargoValues = Cargo &
  Cargo["text"] & {
    readonly bondedArea: string;
    readonly carryInDate: string;
    readonly carryInTime: string;
    readonly vesselName: string;
    readonly approvals: readonly string[];
  };

/** A cargo record under the keys of the items that show it. The parties' names need items as wide as SAI's. */
export function cargoValues(context: Services, cargo: Cargo): CargoValues {
  return {
    ...cargo.text,
    ...cargo,
    ...withWholeNames(context.pick("parties", cargo.text), cargo),
    bondedArea: cargo.storedAt,
    carryInDate: dayOf(cargo.carriedInAt),
    carryInTime: timeOf(cargo.carriedInAt),
    vesselName: vesselNameOf(context, cargo),
    approvals: context.store.outsideArrivals.find(cargo)?.approvals ?? [],
  };
}
