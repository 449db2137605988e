import type { BookingKey } from "../../../store/booking/bookings.js";
import type { PickupOrder } from "../../../store/gates/pickups.js";
import type { Sending } from "../../procedure.js";

const VOIDED = "BKC業務により空コンテナピックアップDBが取り消されました。必要であればPUR業務をやり直してください。";

/** Those who act on an order. Whatever the yard or the pick-up place is told, the notified party is told too. */
export function partiesTo({ yard, answer, notifiedParty }: PickupOrder): (string | undefined)[] {
  return [yard, answer.pickupPlace, notifiedParty];
}

export function cancelOrder(
  { sender, store, send }: Sending<{ pickupCancellation: "SAT087" }>,
  order: PickupOrder,
): void {
  store.pickupOrders.update(order, { status: "ended" });
  const others = partiesTo(order).filter((party) => party !== sender.code);
  send.pickupCancellation(others, order);
}

/** Ends the orders under a booking that no longer has the containers they ask for. */
export function voidOrders(
  context: Sending<{ pickupVoided: "SZZ633"; pickupCancellation: "SAT087" }>,
  booking: BookingKey,
): void {
  for (const order of context.store.pickupOrders.standingUnder(booking)) {
    context.send.pickupVoided(order.orderer, { advice: VOIDED, ...order });
    cancelOrder(context, order);
  }
}
