import { defineProcedure } from "../procedure.js";
import { checkBooking } from "./booking-checks.js";
import { listeningYards } from "./yards.js";

export const registerBooking = defineProcedure("BKR", (context) => {
  const { input, sender, store, refuse, send } = context;
  checkBooking(context, input);
  if (store.bookings.find(input)) refuse("bookingExists");

  const booking = store.bookings.insert({ ...input, registrant: sender.code });
  send.bookingNotice(listeningYards(context, booking), booking);
});
