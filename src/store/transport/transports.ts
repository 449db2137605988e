import type { TransportDeclaration } from "../../generated/layouts.js";
import type { Day, Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

export interface Transport {
  readonly transportNumber: string;
  /** It is not declared yet while `registered` (事項登録), or `waiting` for carry-in or for the office to open. */
  readonly status: "registered" | "waiting" | "underExamination" | "approved" | "arrived" | "cancelled";
  /** The user who sent it. */
  readonly declarant: string;
  /** Blank for an individual transport (個別運送), which has a blanket approval instead. */
  readonly transportKind: string;
  readonly blanketApproval: string;
  readonly customsOffice: string;
  /** A bonded area, or a port for the ship's side. */
  readonly origin: string;
  readonly destination: string;
  readonly declaredAt: Stamp;
  readonly approvedAt: Stamp;
  /** 書類審査扱い */
  readonly examined: boolean;
  readonly periodStart: Day;
  readonly periodEnd: Day;
  readonly entered: TransportDeclaration;
}

/** A transport that is only registered, or has been cancelled, binds no cargo. */
const OF_BILL =
  "JOIN transportCargo USING (transportNumber) WHERE billNumber = @billNumber AND status NOT IN ('registered', 'cancelled')";

/** 保税運送申告DB. Removing a transport removes its cargo rows. */
export class Transports extends Table<Transport, "transportNumber"> {
  protected readonly name = "transports";

  /** Every transport that names a B/L, oldest first. */
  ofBill(billNumber: string): Transport[] {
    return this.select(`${OF_BILL} ORDER BY transportNumber`, { billNumber });
  }

  /** Those under which it has yet to arrive, whatever has become of their other B/Ls. */
  unfinishedFor(billNumber: string): Transport[] {
    return this.select(`${OF_BILL} AND arrivedAt = '' ORDER BY transportNumber`, { billNumber });
  }
}
