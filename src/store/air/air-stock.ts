import { Table } from "../database/table.js";
import type { AwbKey } from "./awbs.js";

interface Holding {
  readonly stored: number;
  /** Those of the stored packages that are in a transport. */
  readonly declared: number;
  /** Those that are uncleared cargo for re-shipment (積戻し未通関貨物). */
  readonly forReshipment: number;
  /** Some of them have had an accident for customs. The AWB's marks say whether customs has confirmed it. */
  readonly damaged: boolean;
}

export interface Stock extends AwbKey, Holding {
  readonly area: string;
}

/** How many packages of an AWB lie at each place. Air cargo often comes, and goes on, in parts. */
export class AirStock extends Table<Stock, keyof AwbKey | "area"> {
  protected readonly name = "airStock";

  at({ side, awbNumber }: AwbKey, area: string): Stock {
    const key = { side, awbNumber, area };
    return this.find(key) ?? { ...key, stored: 0, declared: 0, forReshipment: 0, damaged: false };
  }

  /** A negative count takes packages away. Damage leaves a place only with its last package. */
  add(awb: AwbKey, area: string, change: Partial<Holding>): void {
    const { stored = 0, declared = 0, forReshipment = 0, damaged = false } = change;
    const stock = this.at(awb, area);
    this.save({
      ...stock,
      stored: stock.stored + stored,
      declared: stock.declared + declared,
      forReshipment: stock.forReshipment + forReshipment,
      damaged: (stock.damaged || damaged) && stock.stored + stored > 0,
    });
  }

  ofAwb({ side, awbNumber }: AwbKey): Stock[] {
    return this.select("WHERE side = @side AND awbNumber = @awbNumber ORDER BY area", { side, awbNumber });
  }
}
