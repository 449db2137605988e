import type { Booking } from "../../../store/booking/bookings.js";
import type { Services } from "../../procedure.js";

/** The yards of some bookings, but for those that have chosen to do without notices (受信要否). */
export function listeningYards({ registry }: Services, ...bookings: Booking[]): string[] {
  const yards = bookings.flatMap(({ loadingYard, receiptYard }) => [loadingYard, receiptYard]);
  return yards.filter((yard) => registry.users.get(yard)?.bookingNotices);
}
