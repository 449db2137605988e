import type { Blocks } from "../../../generated/layouts.js";
import { standingBooking } from "../../booking/common/bookings.js";
import { REGISTER } from "../../common/process-types.js";
import { comparableWeight } from "../../common/quantities.js";
import type { Context } from "../../procedure.js";

type Announcing = Context<"CYH" | "VAH">;

/** Half of the last digit that a weight can show. */
const ROUNDING = "0.0005";

/** `destinationYard` is where a vanned container is going, which need not be a yard of its booking. */
export function issueGateSlip(context: Announcing, lots: readonly Blocks["cargoWeight"][], destinationYard = ""): void {
  const { input, sender, store, registry, refuse, send } = context;
  const booking = standingBooking(context, input);
  if (store.gateSlips.find(input)) refuse("gateSlipExists");
  warnOfWeights(context, lots);

  const carrier = registry.userOfCarrier(booking.carrier)?.code ?? "";
  const recipients = [sender.code, booking.loadingYard, booking.receiptYard, destinationYard, carrier];
  store.gateSlips.insert({ registrant: sender.code, recipients, ...input });
  send.gateSlip(recipients, { processType: REGISTER, ...booking, ...input });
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
