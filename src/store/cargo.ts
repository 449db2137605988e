import type { CargoText } from "../generated/layouts.js";
import type { Day } from "../time/stamp.js";
import { Table } from "./table.js";

export interface Cargo {
  readonly billNumber: string;
  readonly voyage: string;
  readonly loadingPort: string;
  readonly arrivalDate: Day;
  readonly packages: string;
  readonly packageUnit: string;
  readonly grossWeight: string;
  readonly weightUnit: string;
  readonly volume: string;
  readonly volumeUnit: string;
  readonly specialCargo: string;
  readonly unfiled: boolean;
  readonly departureUnreported: boolean;
  readonly text: Partial<CargoText>;
}

/** 貨物情報DB */
export class CargoRecords extends Table<Cargo, "billNumber"> {
  protected readonly name = "cargo";

  awaitingDepartureFrom(loadingPort: string): Cargo[] {
    return this.select("WHERE departureUnreported AND loadingPort = @loadingPort", { loadingPort });
  }
}
