import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

interface TransportedBill {
  readonly transportNumber: string;
  readonly billNumber: string;
  /** When the last of it left the origin. */
  readonly carriedOutAt: Stamp;
  readonly arrivedAt: Stamp;
}

/** How far each B/L of a transport has come. */
export class TransportCargo extends Table<TransportedBill, "transportNumber" | "billNumber"> {
  protected readonly name = "transportCargo";

  ofTransport(transportNumber: string): TransportedBill[] {
    return this.select("WHERE transportNumber = @transportNumber ORDER BY billNumber", { transportNumber });
  }
}
