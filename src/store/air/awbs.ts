import type { AirHouse, AirLot } from "../../generated/layouts.js";
import type { Day } from "../../time/stamp.js";
import { Table } from "../database/table.js";

/** One number can be in both 輸入貨物情報DB and 輸出貨物情報DB. */
export interface AwbKey {
  readonly side: "import" | "export";
  readonly awbNumber: string;
}

export interface AirCargo extends AwbKey {
  /** Of all its parts, wherever they are. */
  readonly packages: number;
  readonly weight: string;
  readonly goods: string;
  /** The sea cargo that CHG made it from. */
  readonly billNumber: string;
  /** The packages that have come into bond so far. */
  readonly received: number;
  /** Those that HCH01, CDB01 or CHH has announced, and that are still to be carried in. */
  readonly awaited: number;
  /** Who sent HCH01, CDB01 or CHG. */
  readonly registrant: string;
  readonly masterAwbNumber: string;
  /** Of import cargo: the day of its flight, or else of its first carry-in. */
  readonly arrivalDate: Day;
  /** Where the awaited packages are to be carried in; blank for anywhere. */
  readonly plannedArea: string;
  /** 搬入伝票番号, or the LDR number of CHH. */
  readonly slipNumber: string;
  /** As HCH01 or the last CDB01 gave them. */
  readonly details: Partial<AirHouse & AirLot>;
}

export class Awbs extends Table<AirCargo, keyof AwbKey> {
  protected readonly name = "airCargo";

  onSlip(slipNumber: string): AirCargo[] {
    return this.select("WHERE slipNumber = @slipNumber ORDER BY awbNumber", { slipNumber });
  }

  hasHouses({ side, awbNumber }: AwbKey): boolean {
    return this.count("WHERE masterAwbNumber = @awbNumber AND side = @side", { side, awbNumber }) > 0;
  }

  switchedFrom(billNumber: string): AirCargo[] {
    return this.select("WHERE billNumber = @billNumber ORDER BY awbNumber", { billNumber });
  }
}
