import type { AirCargo } from "../../../store/air/awbs.js";
import type { Cargo } from "../../../store/common/cargo.js";
import { checkUnmarked } from "../../common/marks.js";
import { currentCargo } from "../../customs/common/marking.js";
import { isUndivided } from "../../export/common/lot-parts.js";
import type { Checking, Context } from "../../procedure.js";
import { isSwitchConfirmed, REMOVING_MARKS } from "./arrivals.js";

type Switching = Context<"CHG" | "CHG11">;

/** The sea cargo that may be given an AWB. */
export function switchableCargo(context: Switching): Cargo {
  const { input, refuse } = context;
  const cargo = currentCargo(context, input);
  if (cargo.kind !== "temporaryLanding" && cargo.kind !== "export") refuse("notSwitchable");
  if (!cargo.storedAt || (cargo.kind === "export" && !isUndivided(context, cargo))) refuse("notInBond");
  checkUnmarked(context, input.billNumber, ["transportDeclared", "correctionPending"]);
  checkStillThere(context, input.billNumber);
  return cargo;
}

export function checkStillThere({ store, refuse }: Checking<"cargoRemoved">, billNumber: string): void {
  if (store.marks.has(billNumber, ...REMOVING_MARKS)) refuse("cargoRemoved");
}

/** Its sender may correct or cancel a switch while nothing rests on the AWB. */
export function checkChangeable({ sender, store, refuse }: Switching, awb: AirCargo): AirCargo {
  if (awb.registrant && awb.registrant !== sender.code) refuse("switchOfAnother");
  const marks = store.airMarks.on(awb).map(({ mark }) => mark);
  if (marks.includes("declaredFromSea")) refuse("switchInTransport");
  if (marks.some((mark) => mark !== "temporaryLanding")) refuse("switchBuiltOn");
  return awb;
}

/** A B/L number that is used again keeps the AWBs of its earlier cargo, all of them confirmed. */
export function openSwitchOf(context: Switching): AirCargo | undefined {
  const { billNumber } = currentCargo(context, context.input);
  return context.store.awbs.switchedFrom(billNumber).find((awb) => !isSwitchConfirmed(context, awb));
}
