import type { BookingRequest } from "../../store/booking/booking-requests.js";
import { CANCEL, REGISTER } from "../common/process-types.js";
import { type Context, defineProcedure } from "../procedure.js";
import { sellsSpace } from "./common/bookings.js";
import { checkSpace } from "./common/equipment.js";
import { closeRequest, ownRequest } from "./common/requests.js";

type Requesting = Context<"BRR">;

export const requestSpace = defineProcedure("BRR", (context) => {
  const { input } = context;
  if (input.processType === REGISTER) return { requestNumber: register(context) };
  const request = ownRequest(context, input.requestNumber);
  if (input.processType === CANCEL) cancel(context, request);
  else correct(context, request);
  return {};
});

function register(context: Requesting): string {
  const { sender, store } = context;
  const request = store.bookingRequests.insert({
    ...checkedEntries(context),
    requestNumber: store.counters.issue("bookingRequest"),
    requester: sender.code,
    status: "open",
  });
  announce(context, "requestNotice", request);
  return request.requestNumber;
}

function correct(context: Requesting, before: BookingRequest): void {
  const { input, store, refuse } = context;
  if (input.carrier !== before.carrier) refuse("carrierChanged");
  const status = before.status === "refused" ? "open" : before.status;
  const request = store.bookingRequests.update(before, { ...checkedEntries(context), status });
  announce(context, "correctionNotice", request, before.addressee);
}

function cancel(context: Requesting, request: BookingRequest): void {
  closeRequest(context, request, "cancelled");
  announce(context, "cancellationNotice", request);
}

function checkedEntries(context: Requesting): Partial<BookingRequest> {
  const { input, registry, earlierTable, refuse } = context;
  const user = input.addressee ? registry.users.get(input.addressee) : registry.userOfCarrier(input.carrier);
  // In the table of 0.1.0 the item may name a user of the carrier itself.
  const mayBeNamed = user?.role === "agent" || (earlierTable && user?.carrier === input.carrier);
  if (input.addressee && !mayBeNamed) refuse("addresseeNoAgent");
  checkSpace(context, input);
  const addressee = user && sellsSpace(context, user, input) ? user.code : refuse("noAddressee");
  return { ...input, addressee };
}

function announce(
  { store, send }: Requesting,
  output: keyof Requesting["send"],
  request: BookingRequest,
  formerAddressee = request.addressee,
): void {
  const addressees = [formerAddressee, request.addressee];
  for (const user of new Set([request.requester, ...addressees])) {
    const list = addressees.includes(user) ? store.emailLists.find({ user, emailProcedure: "BRR" }) : undefined;
    send[output](user, request, list?.emailAddresses);
  }
}
