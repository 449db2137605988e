import type { Blocks } from "../../generated/layouts.js";
import type { Day } from "../../time/stamp.js";
import { equalities, Table } from "../database/table.js";

export type LoadingDataKey = Blocks["loadingDataKey"];

export interface LoadingData extends LoadingDataKey {
  readonly registrant: string;
  readonly shipKind: string;
  readonly vessel: string;
  readonly voyage: string;
  readonly loadingPort: string;
  readonly notifiedUsers: readonly string[];
  readonly corrections: number;
  readonly updateDate: Day;
  readonly text: Partial<Blocks["loadingDataParticulars"] & Blocks["loadedContainers"] & Blocks["loadedVehicles"]>;
}

type Voyage = Pick<LoadingData, "carrier" | "vessel" | "voyage">;
type Position = Pick<LoadingData, "bookingNumber" | "houseBillNumber">;

/** ACL情報DB */
export class LoadingDataRecords extends Table<LoadingData, keyof LoadingDataKey> {
  protected readonly name = "loadingData";

  ofVoyage({ carrier, vessel, voyage }: Voyage, after: Position): LoadingData[] {
    const clause = `WHERE ${equalities(["carrier", "vessel", "voyage"])}
      AND (bookingNumber, houseBillNumber) > (@bookingNumber, @houseBillNumber) ORDER BY bookingNumber, houseBillNumber`;
    return this.select(clause, { carrier, vessel, voyage, ...after });
  }
}
