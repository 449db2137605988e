import type { BookingKey } from "../booking/bookings.js";
import { Table } from "../database/table.js";

interface GateSlip extends BookingKey {
  readonly containerNumber: string;
  readonly registrant: string;
  /** Who got it, and so must hear of its cancellation. */
  readonly recipients: readonly string[];
}

/** CY搬入票 */
export class GateSlips extends Table<GateSlip, "containerNumber" | keyof BookingKey> {
  protected readonly name = "gateSlips";

  /** For a container whose number is corrected. */
  move(containerNumber: string, newNumber: string): void {
    const sql = "UPDATE OR REPLACE gateSlips SET containerNumber = @newNumber WHERE containerNumber = @containerNumber";
    this.run(sql, { containerNumber, newNumber });
  }
}
