import type { DischargeCall, DischargePlan } from "../../generated/layouts.js";
import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";

export interface DischargeApplication extends Readonly<DischargeCall> {
  readonly applicationNumber: string;
  readonly applicant: string;
  readonly appliedAt: Stamp;
  readonly text: Partial<DischargePlan>;
}

/** 船卸許可申請. The notices that an application covers carry its number. */
export class DischargeApplications extends Table<DischargeApplication, "applicationNumber"> {
  protected readonly name = "dischargeApplications";
}
