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
}

export class Awbs extends Table<AirCargo, keyof AwbKey> {
  protected readonly name = "airCargo";

  switchedFrom(billNumber: string): AirCargo[] {
    return this.select("WHERE billNumber = @billNumber ORDER BY awbNumber", { billNumber });
  }
}
