import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

/** What a cancellation must know of a load that has left the system. */
interface Release {
  readonly billNumbers: readonly string[];
  readonly containerHadEnded: boolean;
}

export interface CarryOut {
  /** A container number, or the B/L number of cargo that is in no container. */
  readonly number: string;
  readonly registrant: string;
  readonly origin: string;
  readonly destination: string;
  readonly carriedOutAt: Stamp;
  /** Empty for a load that is on the road to another place. */
  readonly release: Partial<Release>;
}

/** What has left a bonded area, for as long as that can be cancelled. */
export class CarryOuts extends Table<CarryOut, "number"> {
  protected readonly name = "carryOuts";
}
