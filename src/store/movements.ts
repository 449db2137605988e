import type { Day, Stamp } from "../time/stamp.js";
import type { Cargo } from "./cargo.js";
import { inPeriod, Table } from "./table.js";

/** What moved, as its record stood then. */
type Moved = Pick<Cargo, "billNumber" | "vessel" | "packages" | "packageUnit" | "grossWeight" | "weightUnit">;

export interface Movement extends Moved {
  readonly id: number;
  readonly area: string;
  readonly direction: "in" | "out";
  readonly movedAt: Stamp;
  /** When the centre was told, which may be days later. */
  readonly recordedAt: Stamp;
}

/** Each carry-in and carry-out of a B/L (搬出入履歴). They go with its record. */
export class Movements extends Table<Movement, "id"> {
  protected readonly name = "movements";

  recordedOn(area: string, period: Day): Movement[] {
    return this.select(`WHERE area = @area AND ${inPeriod("recordedAt")} ORDER BY recordedAt, id`, { area, period });
  }

  isFirstOfBill(movement: Movement): boolean {
    return this.count("WHERE billNumber = @billNumber AND id < @id", movement) === 0;
  }

  hasLeft(billNumber: string): boolean {
    return this.count("WHERE billNumber = @billNumber AND direction = 'out'", { billNumber }) > 0;
  }

  /** Forgets a B/L's last movement, if that was a carry-out. */
  undoCarryOut(billNumber: string): void {
    const last = "SELECT max(id) FROM movements WHERE billNumber = @billNumber";
    this.run(`DELETE FROM movements WHERE id = (${last}) AND direction = 'out'`, { billNumber });
  }

  /** The bonded transports under which the cargo came or left. */
  transportsOf(movement: Movement): string[] {
    const end =
      movement.direction === "in"
        ? "destination = @area AND transport_cargo.arrivedAt"
        : "origin = @area AND transport_cargo.carriedOutAt";
    const sql = `SELECT transportNumber FROM transport_cargo CROSS JOIN transports USING (transportNumber)
      WHERE billNumber = @billNumber AND ${end} = @movedAt ORDER BY transportNumber`;
    return this.query<{ transportNumber: string }>(sql, movement).map(({ transportNumber }) => transportNumber);
  }
}
