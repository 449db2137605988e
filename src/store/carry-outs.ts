import type { Stamp } from "../time/stamp.js";
import { Table } from "./table.js";

export interface CarryOut {
  /** A container number, or the B/L number of cargo that is in no container. */
  readonly number: string;
  readonly registrant: string;
  readonly origin: string;
  readonly destination: string;
  readonly carriedOutAt: Stamp;
}

/** What has left a bonded area under a transport, and is on the road. */
export class CarryOuts extends Table<CarryOut, "number"> {
  protected readonly name = "carry_outs";
}
