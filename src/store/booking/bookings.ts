import type { Blocks } from "../../generated/layouts.js";
import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

export type BookingKey = Blocks["bookingKey"];

export type Booking = Blocks["booking"] & { readonly cancelledAt: Stamp };

/** ブッキング情報DB */
export class Bookings extends Table<Booking, keyof BookingKey> {
  protected readonly name = "bookings";
}
