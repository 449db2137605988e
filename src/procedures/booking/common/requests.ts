import type { BookingRequest } from "../../../store/booking/booking-requests.js";
import type { Checking, Services } from "../../procedure.js";
import { sellsSpace } from "./bookings.js";

type RequestRule = "requestUnknown" | "requestCancelled";

export function ownRequest(context: Checking<RequestRule | "otherRequester">, requestNumber: string): BookingRequest {
  const { sender, store, refuse } = context;
  const request = store.bookingRequests.find({ requestNumber }) ?? refuse("requestUnknown");
  if (request.requester !== sender.code) refuse("otherRequester");
  if (request.status === "cancelled") refuse("requestCancelled");
  return request;
}

/** `carrier` is that of the booking which is to answer it. */
export function answerableRequest(
  context: Checking<RequestRule | "requestToOtherCarrier">,
  { requestNumber, carrier }: { requestNumber: string; carrier?: string },
): BookingRequest {
  const { sender, store, refuse } = context;
  const request = store.bookingRequests.find({ requestNumber }) ?? refuse("requestUnknown");
  if (!sellsSpace(context, sender, request) || (carrier && carrier !== request.carrier))
    refuse("requestToOtherCarrier");
  if (request.status === "cancelled") refuse("requestCancelled");
  return request;
}

/** Ends a request as things stand. A booking that answered it stands on, apart from it. */
export function closeRequest({ store }: Services, request: BookingRequest, status: "refused" | "cancelled"): void {
  if (request.bookingNumber) store.bookings.update(request, { requestNumber: "" });
  store.bookingRequests.update(request, { status, bookingNumber: "" });
}
