import type { Blocks } from "../../generated/layouts.js";
import type { Day } from "../../time/stamp.js";
import { equalities, Table } from "../database/table.js";

export type LoadingDataKey = Blocks["loadingDataKey"] & Blocks["loadingDataVoyage"];

export interface LoadingData extends LoadingDataKey {
  readonly registrant: string;
  readonly shipKind: string;
  /** 仮登録: nobody but its registrant knows of it yet. */
  readonly provisional: boolean;
  readonly notifiedUsers: readonly string[];
  readonly corrections: number;
  readonly updateDate: Day;
  readonly text: Partial<Blocks["loadingDataParticulars"] & Blocks["loadedContainers"] & Blocks["loadedVehicles"]> & {
    readonly loadingPortName?: string;
  };
}

type Voyage = Pick<LoadingData, "carrier" | "vessel" | "voyage">;

/** What tells the data of one voyage apart, in the order of its list. */
export const POSITION = ["bookingNumber", "bookingSuffix", "houseBillNumber", "loadingPort"] as const;

/** ACL情報DB */
export class LoadingDataRecords extends Table<LoadingData, keyof LoadingDataKey> {
  protected readonly name = "loadingData";

  /** One for each voyage and port that has these numbers. */
  numbered(numbers: Blocks["loadingDataKey"]): LoadingData[] {
    const clause = `WHERE ${equalities(["carrier", "bookingNumber", "bookingSuffix", "houseBillNumber"])}`;
    return this.select(`${clause} ORDER BY vessel, voyage, loadingPort`, numbers);
  }

  /** `after` holds the values of `POSITION`. */
  ofVoyage({ carrier, vessel, voyage }: Voyage, after: readonly string[]): LoadingData[] {
    const position = Object.fromEntries(POSITION.map((key, index) => [key, after[index] ?? ""]));
    const clause = `WHERE ${equalities(["carrier", "vessel", "voyage"])}
      AND (${POSITION}) > (${POSITION.map((key) => `@${key}`)}) ORDER BY ${POSITION}`;
    return this.select(clause, { carrier, vessel, voyage, ...position });
  }
}
