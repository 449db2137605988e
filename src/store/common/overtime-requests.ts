import type { Stamp } from "../../time/stamp.js";
import { equalities, Table } from "../database/table.js";

/** The kinds of customs work that a request can ask for: 通関, 保税, 監視 and 別送品. */
export type Work = "clearance" | "bonded" | "surveillance" | "unaccompanied";

/** Who asks which office for which work. */
export interface Overtime {
  readonly applicant: string;
  readonly customsOffice: string;
  readonly work: Work;
}

export interface OvertimeRequest extends Overtime {
  readonly requestNumber: string;
  readonly startsAt: Stamp;
  /** The first minute that it no longer covers. */
  readonly endsAt: Stamp;
}

const SAME_OVERTIME = equalities(["applicant", "customsOffice", "work"]);

/** 時間外執務要請届DB */
export class OvertimeRequests extends Table<OvertimeRequest, "requestNumber"> {
  protected readonly name = "overtimeRequests";

  hasAny(overtime: Overtime): boolean {
    return this.select(`WHERE ${SAME_OVERTIME} LIMIT 1`, overtime).length > 0;
  }

  covers(overtime: Overtime, at: Stamp): boolean {
    return this.count(`WHERE ${SAME_OVERTIME} AND endsAt > @at AND startsAt <= @at`, { ...overtime, at }) > 0;
  }
}
