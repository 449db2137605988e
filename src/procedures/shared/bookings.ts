import type { Booking, BookingKey } from "../../store/bookings.js";
import type { Checking } from "../procedure.js";

export function standingBooking(
  { store, refuse }: Checking<"bookingUnknown" | "bookingCancelled">,
  key: BookingKey,
): Booking {
  const booking = store.bookings.find(key) ?? refuse("bookingUnknown");
  if (booking.cancelledAt) refuse("bookingCancelled");
  return booking;
}
