import type { Blocks } from "../../generated/layouts.js";
import type { Booking } from "../../store/bookings.js";
import type { Context } from "../procedure.js";
import { standingBooking } from "../shared/bookings.js";
import { REGISTER } from "../shared/process-types.js";
import { comparableWeight } from "../shared/quantities.js";

type Announcing = Context<"CYH" | "VAH">;

/** Half of the last digit that a weight can show. */
const ROUNDING = "0.0005";

export function issueGateSlip(context: Announcing, lots: readonly Blocks["cargoWeight"][]): void {
  const { input, sender, store, refuse } = context;
  const booking = standingBooking(context, input);
  if (store.gateSlips.find(input)) refuse("gateSlipExists");
  warnOfWeights(context, lots);

  store.gateSlips.insert({ registrant: sender.code, ...input });
  sendGateSlip(context, REGISTER, booking);
}

export function sendGateSlip(
  { input, sender, registry, send }: Announcing,
  processType: string,
  booking: Booking,
): void {
  const recipients = [sender.code, booking.loadingYard, registry.userOfCarrier(booking.carrier)?.code];
  send.gateSlip(recipients, { processType, ...booking, ...input });
}

function warnOfWeights(context: Announcing, lots: readonly Blocks["cargoWeight"][]): void {
  const { grossWeight, weightUnit, tareWeight, tareUnit } = context.input;
  if (!tareWeight || lots.some(({ cargoWeight }) => !cargoWeight)) return;
  const weights = lots.map(({ cargoWeight, cargoUnit }) => comparableWeight(context, cargoWeight, cargoUnit));
  const sum = weights.reduce((total, weight) => total + weight, comparableWeight(context, tareWeight, tareUnit));
  const excess = sum - comparableWeight(context, grossWeight, weightUnit);
  const half = comparableWeight(context, ROUNDING, weightUnit);
  if (excess >= half || excess < -half) context.warn("weightsDisagree");
}
