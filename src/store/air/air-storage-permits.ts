import type { Day } from "../../time/stamp.js";
import { Table } from "../database/table.js";

/** 他所蔵置許可 for air import cargo. */
export interface AirStoragePermit {
  readonly awbNumber: string;
  readonly area: string;
  readonly applicant: string;
  readonly permitEnd: Day;
  /** TZC or PCH. */
  readonly grantedThrough: string;
}

export class AirStoragePermits extends Table<AirStoragePermit, "awbNumber" | "area"> {
  protected readonly name = "airStoragePermits";
}
