import type { AwbKey } from "./awbs.js";
import { Table } from "./table.js";

interface Counts {
  readonly stored: number;
  /** Those of the stored packages that are in a transport. */
  readonly declared: number;
  /** Those that are uncleared cargo for re-shipment (積戻し未通関貨物). */
  readonly forReshipment: number;
}

export interface Stock extends AwbKey, Counts {
  readonly area: string;
}

/** How many packages of an AWB lie at each place. Air cargo often comes, and goes on, in parts. */
export class AirStock extends Table<Stock, keyof AwbKey | "area"> {
  protected readonly name = "air_stock";

  at({ side, awbNumber }: AwbKey, area: string): Stock {
    const key = { side, awbNumber, area };
    return this.find(key) ?? { ...key, stored: 0, declared: 0, forReshipment: 0 };
  }

  /** A negative count takes packages away. */
  add(awb: AwbKey, area: string, { stored = 0, declared = 0, forReshipment = 0 }: Partial<Counts>): void {
    const stock = this.at(awb, area);
    this.save({
      ...stock,
      stored: stock.stored + stored,
      declared: stock.declared + declared,
      forReshipment: stock.forReshipment + forReshipment,
    });
  }

  ofAwb({ side, awbNumber }: AwbKey): Stock[] {
    return this.select("WHERE side = @side AND awbNumber = @awbNumber ORDER BY area", { side, awbNumber });
  }
}
