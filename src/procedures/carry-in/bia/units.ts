import type { User } from "../../../registry/schema.js";
import type { Arrival } from "../../common/movements.js";
import type { Context, Input } from "../../procedure.js";

export type Arriving = Context<"BIA"> & { readonly arrival: Arrival };

/** One number of the input, with what was entered beside it. */
export type Unit = Input<"BIA">["units"][number] & { readonly index: number };

export const mayBeProxy = ({ role }: User): boolean => role === "broker" || role === "forwarder";

export const isCountZero = ({ packages }: Unit): boolean => packages !== "" && Number(packages) === 0;

/** 7(1): gives what a unit's checks found or, if they refuse, tells the sender why and gives nothing. */
export function checkUnit<Found>(
  context: Arriving,
  unit: Unit,
  check: () => Found,
  billNumber = "",
): Found | undefined {
  let found: Found | undefined;
  const { succeeded, resultCode } = context.attempt(() => {
    found = check();
  }, billNumber || unit.number);
  if (!succeeded) sendResult(context, unit, { billNumber, resultCode });
  return found;
}

/** The notice of a B/L that has passed. It goes before the B/L's other outputs. */
export function confirmUnit(context: Arriving, unit: Unit, billNumber = ""): void {
  sendResult(context, unit, { billNumber, resultCode: context.attempt(() => undefined).resultCode });
}

function sendResult(
  { input, sender, arrival, send }: Arriving,
  { number }: Unit,
  result: { billNumber: string; resultCode: string },
): void {
  send.unitResult(sender.code, { ...result, arrivalKind: input.arrivalKind, bondedArea: arrival.area, number });
}
