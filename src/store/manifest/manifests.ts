import type { Day, Stamp } from "../../time/stamp.js";
import type { PortCall } from "../../wire/references/reference.js";
import { equalities, inPeriod, Table } from "../database/table.js";

export type { PortCall };

export interface ManifestKey extends PortCall {
  readonly carrier: string;
}

export const AT_CALL = equalities(["vessel", "dischargePort", "dischargePortSuffix"]);
export const ON_MANIFEST = `${AT_CALL} AND carrier = @carrier`;

export interface Manifest extends ManifestKey {
  /** The user who sent its first MFR. */
  readonly registrant: string;
  readonly voyage: string;
  readonly operatorVoyage: string;
  readonly arrivalDate: Day;
  readonly submittedAt: Stamp;
  readonly submitter: string;
  /** When PID was sent. */
  readonly arrivalConfirmedAt: Stamp;
}

/** 積荷目録管理DB: one row for each carrier on a port call. */
export class Manifests extends Table<Manifest, keyof ManifestKey> {
  protected readonly name = "manifests";

  atCall(call: PortCall): Manifest[] {
    return this.select(`WHERE ${AT_CALL} ORDER BY carrier`, call);
  }

  submittedAtPort(dischargePort: string, period: Day): Manifest[] {
    const clause = `WHERE dischargePort = @dischargePort AND ${inPeriod("submittedAt")} ORDER BY submittedAt`;
    return this.select(clause, { dischargePort, period });
  }
}
