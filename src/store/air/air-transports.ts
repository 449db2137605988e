import type { AirRoute, TransportedAwb } from "../../generated/layouts.js";
import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

export interface AirTransport extends Readonly<AirRoute> {
  readonly transportNumber: string;
  readonly status: "underExamination" | "approved" | "arrived" | "cancelled";
  readonly declarant: string;
  readonly declaredAt: Stamp;
  readonly approvedAt: Stamp;
  /** 書類審査扱い */
  readonly examined: boolean;
  /** 削除表示 */
  readonly deleted: boolean;
  /** Counted from the day after approval. */
  readonly periodDays: number;
  readonly remarks: string;
  readonly reference: string;
  readonly awbs: readonly TransportedAwb[];
}

/** 保税運送申告DB of air cargo. Its numbers are of one series with those of sea cargo. */
export class AirTransports extends Table<AirTransport, "transportNumber"> {
  protected readonly name = "airTransports";

  /** Those from a place that are declared, and have not arrived. */
  openFrom(origin: string): AirTransport[] {
    return this.select("WHERE origin = @origin AND status IN ('underExamination', 'approved')", { origin });
  }
}
