import type { BookingRequest } from "../../../store/booking/booking-requests.js";
import type { Booking } from "../../../store/booking/bookings.js";
import type { Sending } from "../../procedure.js";
import { closeRequest } from "./requests.js";

export function acceptRequest({ store, send }: Sending<{ requestAcceptance: "SZZ606" }>, booking: Booking): void {
  const request = store.bookingRequests.update(booking, { status: "accepted", bookingNumber: booking.bookingNumber });
  send.requestAcceptance(request.requester, booking, request.emailAddresses);
}

export function refuseRequest(
  context: Sending<{ requestRefusal: "SZZ607" }>,
  request: BookingRequest,
  refusalRemarks: string,
): void {
  closeRequest(context, request, "refused");
  context.send.requestRefusal(request.requester, { ...request, refusalRemarks }, request.emailAddresses);
}
