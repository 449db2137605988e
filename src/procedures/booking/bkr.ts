import { defineProcedure } from "../procedure.js";
import { acceptRequest } from "./common/answers.js";
import { checkBooking } from "./common/booking-checks.js";
import { answerableRequest } from "./common/requests.js";
import { listeningYards } from "./common/yards.js";

export const registerBooking = defineProcedure("BKR", (context) => {
  const { input, store, refuse, send } = context;
  checkBooking(context, input);
  if (store.bookings.find(input)) refuse("bookingExists");
  if (input.requestNumber && answerableRequest(context, input).status !== "open") refuse("requestAnswered");

  const booking = store.bookings.insert(input);
  send.bookingNotice(listeningYards(context, booking), booking);
  if (booking.requestNumber) acceptRequest(context, booking);
});
