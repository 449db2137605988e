import type { Day, Stamp } from "../../time/stamp.js";
import { inPeriod, Table } from "../database/table.js";
import type { Cargo } from "./cargo.js";

/** What moved, as its record stood then. */
type Moved = Pick<Cargo, "billNumber" | "kind" | "vessel" | "packages" | "packageUnit" | "grossWeight" | "weightUnit">;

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
  /** The approvals or boat notes under which it came from outside the system, or the export permit under which it moved. */
  readonly paperApprovals: readonly string[];
  /** Its cargo record has been purged, so only the management documents show it. */
  readonly archived: boolean;
}

const OF_BILL = "WHERE billNumber = @billNumber AND NOT archived";

/** Each carry-in and carry-out of a B/L (搬出入履歴). Removing its record removes those that are not archived. */
export class Movements extends Table<Movement, "id"> {
  protected readonly name = "movements";

  recordedOn(area: string, period: Day): Movement[] {
    return this.select(`WHERE area = @area AND ${inPeriod("recordedAt")} ORDER BY recordedAt, id`, { area, period });
  }

  /** Oldest first. */
  ofBill(billNumber: string): Movement[] {
    return this.select(`${OF_BILL} ORDER BY id`, { billNumber });
  }

  carryOutsOf(billNumber: string): Movement[] {
    return this.ofBill(billNumber).filter(({ direction }) => direction === "out");
  }

  /** Forgets a B/L's last movement, if that was a carry-out. */
  undoCarryOut(billNumber: string): void {
    const last = this.ofBill(billNumber).at(-1);
    if (last?.direction === "out") this.remove(last);
  }

  /** Call it before a record is purged, as opposed to cancelled. */
  archive(billNumber: string): void {
    this.run(`UPDATE movements SET archived = TRUE ${OF_BILL}`, { billNumber });
  }
}
