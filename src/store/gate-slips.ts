import type { BookingKey } from "./bookings.js";
import { Table } from "./table.js";

export interface GateSlip extends BookingKey {
  readonly containerNumber: string;
  readonly registrant: string;
}

/** CY搬入票 */
export class GateSlips extends Table<GateSlip, "containerNumber" | keyof BookingKey> {
  protected readonly name = "gateSlips";
}
