import type { Blocks } from "../../generated/layouts.js";
import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

export type BookingKey = Blocks["bookingKey"];

export type Booking = Blocks["booking"] & { readonly cancelledAt: Stamp };

type Voyage = Pick<Booking, "vessel" | "voyage" | "carrier" | "loadingPort">;

/** ブッキング情報DB */
export class Bookings extends Table<Booking, keyof BookingKey> {
  protected readonly name = "bookings";

  /** The standing bookings of a vessel that name a yard. What `voyage` leaves blank matches any. */
  forYard(yard: string, voyage: Voyage, after: BookingKey, limit: number): Booking[] {
    const clause = `WHERE vessel = @vessel AND (carrier, bookingNumber) > (@afterCarrier, @afterNumber) AND cancelledAt = ''
      AND @yard IN (loadingYard, receiptYard) AND @voyage IN ('', voyage) AND @carrier IN ('', carrier)
      AND @loadingPort IN ('', loadingPort) ORDER BY carrier, bookingNumber LIMIT @limit`;
    return this.select(clause, {
      ...voyage,
      yard,
      afterCarrier: after.carrier,
      afterNumber: after.bookingNumber,
      limit,
    });
  }
}
