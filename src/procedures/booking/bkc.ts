import type { Booking } from "../../store/booking/bookings.js";
import { CANCEL } from "../common/process-types.js";
import { voidOrders } from "../gates/common/pickup-orders.js";
import { type Context, defineProcedure } from "../procedure.js";
import { acceptRequest, refuseRequest } from "./common/answers.js";
import { checkBooking } from "./common/booking-checks.js";
import { checkSellsSpace, standingBooking } from "./common/bookings.js";
import { agreeIn, sizeAndTypeOf } from "./common/equipment.js";
import { answerableRequest, closeRequest } from "./common/requests.js";
import { listeningYards } from "./common/yards.js";

export const changeBooking = defineProcedure("BKC", (context) => {
  const { input } = context;
  if (input.refusalRemarks) {
    refuseRequest(context, answerableRequest(context, input), input.refusalRemarks);
    return;
  }
  const booking = standingBooking(context, input);
  checkSellsSpace(context, booking);
  if (input.processType === CANCEL) cancel(context, booking);
  else correct(context, booking);
});

function correct(context: Context<"BKC">, before: Booking): void {
  const { input, store, refuse, send } = context;
  checkBooking(context, input);
  const requestNumber = input.requestNumber || before.requestNumber;
  if (requestNumber !== before.requestNumber) {
    if (before.requestNumber) refuse("bookingAnswersOther");
    if (answerableRequest(context, input).status === "accepted") refuse("requestAnswered");
  }

  const booking = store.bookings.update(before, { ...input, requestNumber });
  send.changeNotice(listeningYards(context, before, booking), booking);
  if (!agreeIn(sizeAndTypeOf, before.equipment, booking.equipment)) voidOrders(context, booking);
  if (requestNumber) acceptRequest(context, booking);
}

function cancel(context: Context<"BKC">, booking: Booking): void {
  const { now, store, send } = context;
  store.bookings.update(booking, { cancelledAt: now });
  send.cancellationNotice(listeningYards(context, booking), booking);
  voidOrders(context, booking);
  if (booking.requestNumber) {
    const request = store.bookingRequests.get(booking);
    closeRequest(context, request, "refused");
    send.acceptanceWithdrawn(request.requester, booking, request.emailAddresses);
  }
}
