import type { Day, Stamp } from "../../time/stamp.js";
import { inPeriod, Table } from "../database/table.js";
import type { Cargo } from "./cargo.js";

/** What moved, as its record stood then. */
type Moved = Pick<Cargo, "billNumber" | "vessel" | "packages" | "packageUnit" | "grossWeight" | "weightUnit">;

export interface Movement extends Moved {
  readonly id: number;
  readonly area: string;
  readonly direction: "in" | "out";
  readonly movedAt: Stamp;
  /** When the centre was told, which may be days later. */
  readonly recordedAt: Stamp;
  /** The bonded transport under which it came or left, if any. */
  readonly transportNumber: string;
  /** The permit with which it left bond, if any. */
  readonly permitNumber: string;
}

/** Each carry-in and carry-out of a B/L (搬出入履歴). They go with its record. */
export class Movements extends Table<Movement, "id"> {
  protected readonly name = "movements";

  recordedOn(area: string, period: Day): Movement[] {
    return this.select(`WHERE area = @area AND ${inPeriod("recordedAt")} ORDER BY recordedAt, id`, { area, period });
  }

  carryOutsOf(billNumber: string): Movement[] {
    return this.select("WHERE billNumber = @billNumber AND direction = 'out' ORDER BY id", { billNumber });
  }

  isFirstOfBill(movement: Movement): boolean {
    return this.count("WHERE billNumber = @billNumber AND id < @id", movement) === 0;
  }

  /** Forgets a B/L's last movement, if that was a carry-out. */
  undoCarryOut(billNumber: string): void {
    const last = "SELECT max(id) FROM movements WHERE billNumber = @billNumber";
    this.run(`DELETE FROM movements WHERE id = (${last}) AND direction = 'out'`, { billNumber });
  }
}
