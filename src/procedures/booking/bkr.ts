import { defineProcedure } from "../procedure.js";
import { acceptRequest } from "./answers.js";
import { checkBooking } from "./booking-checks.js";
import { answerableRequest } from "./requests.js";
import { listeningYards } from "./yards.js";

export const registerBooking = defineProcedure("BKR", (context) => {
  const { input, store, refuse, send } = context;
  checkBooking(context, input);
  if (store.bookings.find(input)) refuse("bookingExists");
  if (input.requestNumber && answerableRequest(context, input).status !== "open") refuse("requestAnswered");

  const booking = store.bookings.insert(input);
  send.bookingNotice(listeningYards(context, booking), booking);
  if (booking.requestNumber) acceptRequest(context, booking);
});
