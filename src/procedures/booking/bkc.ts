import type { Booking } from "../../store/bookings.js";
import { type Context, defineProcedure } from "../procedure.js";
import { standingBooking } from "../shared/bookings.js";
import { checkBooking, checkSellsSpace } from "./booking-checks.js";
import { listeningYards } from "./yards.js";

const CANCEL = "1";

export const changeBooking = defineProcedure("BKC", (context) => {
  const { input } = context;
  const booking = standingBooking(context, input);
  checkSellsSpace(context, booking);
  if (input.processType === CANCEL) cancel(context, booking);
  else correct(context, booking);
});

function correct(context: Context<"BKC">, before: Booking): void {
  const { input, store, send } = context;
  checkBooking(context, input);

  const booking = store.bookings.update(before, input);
  send.changeNotice(listeningYards(context, before, booking), booking);
}

function cancel(context: Context<"BKC">, booking: Booking): void {
  const { now, store, send } = context;
  store.bookings.update(booking, { cancelledAt: now });
  send.cancellationNotice(listeningYards(context, booking), booking);
}
