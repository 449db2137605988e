import type { Stamp } from "../../time/stamp.js";
import type { Cargo } from "../common/cargo.js";
import { Table } from "../database/table.js";

export type Figures = Pick<Cargo, "packages" | "grossWeight" | "volume">;

/** So much of a lot as was carried into one area, in the units of the lot. */
export interface LotPart extends Figures {
  readonly billNumber: string;
  readonly area: string;
  /** It lies there loose, has left in containers, or has left loose for `boundFor`. */
  readonly state: "stored" | "vanned" | "onTheRoad";
  readonly boundFor: string;
  readonly carriedInAt: Stamp;
}

/** A lot that has no parts here lies whole wherever its cargo record says. */
export class LotParts extends Table<LotPart, "billNumber" | "area" | "state"> {
  protected readonly name = "lotParts";

  /** The first to come in is first. */
  ofLot(billNumber: string): LotPart[] {
    return this.select("WHERE billNumber = @billNumber ORDER BY carriedInAt, area", { billNumber });
  }

  /** For a lot that moves as a whole. */
  forgetStored(billNumber: string): void {
    this.run("DELETE FROM lotParts WHERE billNumber = @billNumber AND state = 'stored'", { billNumber });
  }
}
