import type { User } from "../../../registry/schema.js";
import type { Booking, BookingKey } from "../../../store/booking/bookings.js";
import { isInJapan } from "../../common/ports.js";
import type { Checking, Services } from "../../procedure.js";

export function standingBooking(
  { store, refuse }: Checking<"bookingUnknown" | "bookingCancelled">,
  key: BookingKey,
): Booking {
  const booking = store.bookings.find(key) ?? refuse("bookingUnknown");
  if (booking.cancelledAt) refuse("bookingCancelled");
  return booking;
}

type Departure = Pick<Booking, "carrier" | "loadingPort">;

export function checkLoadingPort({ refuse }: Checking<"loadingPortAbroad">, loadingPort: string): void {
  if (!isInJapan(loadingPort)) refuse("loadingPortAbroad");
}

/** A carrier or an NVOCC sells space under its own code, and an agent for the carriers that it serves at the port. */
export function sellsSpace({ registry }: Services, user: User, { carrier, loadingPort }: Departure): boolean {
  return user.role === "agent" ? registry.isAgentOf(user, carrier, loadingPort) : user.carrier === carrier;
}

export function checkSellsSpace(context: Checking<"otherCarrier" | "noAgency">, departure: Departure): void {
  const { sender, refuse } = context;
  if (!sellsSpace(context, sender, departure)) refuse(sender.role === "agent" ? "noAgency" : "otherCarrier");
}
