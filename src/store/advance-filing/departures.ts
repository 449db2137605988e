import type { Sailing } from "../../generated/layouts.js";
import type { Day, Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

export interface Departure extends Readonly<Sailing> {
  /** In the local time that `gmtOffset` gives. */
  readonly departureDate: Day;
  readonly departureTime: string;
  readonly gmtOffset: string;
  readonly relaxedArea: boolean;
  readonly reporter: string;
  /** The service provider through which it was reported. */
  readonly provider: string;
  readonly reportedAt: Stamp;
}

/** 出港前報告管理DB: what ATD has reported. */
export class Departures extends Table<Departure, keyof Sailing> {
  protected readonly name = "departures";

  /** For cargo, which has no port suffix and may have no voyage. */
  findLoosely(sailing: Omit<Sailing, "loadingPortSuffix">): Departure | undefined {
    const clause =
      "WHERE vessel = @vessel AND @voyage IN ('', voyage) AND carrier = @carrier AND loadingPort = @loadingPort";
    return this.select(`${clause} LIMIT 1`, sailing)[0];
  }
}
