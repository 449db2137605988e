import type { CargoText } from "../../generated/layouts.js";
import type { Day, Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";
import type { ManifestKey } from "../manifest/manifests.js";

/** `expected` is a record that only holds a number's place: for a preliminary declaration, or as a master of houses. */
export type CargoKind = "expected" | "import" | "temporaryLanding" | "export";

interface Accident {
  readonly reportedAt: Stamp;
  readonly area: string;
  /** `Z` if customs was told, `M` if not. */
  readonly accidentFlag: string;
  readonly accidentCodes: readonly string[];
}

/** Its vessel and port are those of the call that brought it, or is to bring it. */
export interface Cargo extends ManifestKey {
  readonly billNumber: string;
  /** The procedure that registered it. */
  readonly origin: string;
  readonly kind: CargoKind;
  readonly voyage: string;
  readonly loadingPort: string;
  readonly operator: string;
  readonly arrivalDate: Day;
  readonly packages: string;
  readonly packageUnit: string;
  readonly grossWeight: string;
  readonly weightUnit: string;
  readonly volume: string;
  readonly volumeUnit: string;
  readonly specialCargo: string;
  /** The bonded area that holds it; blank at sea and on the road. */
  readonly storedAt: string;
  readonly carriedInAt: Stamp;
  /** 削除表示: the record has ended, though it can still be seen. */
  readonly deleted: boolean;
  readonly unfiled: boolean;
  readonly departureUnreported: boolean;
  readonly accidents: readonly Accident[];
  readonly text: Partial<CargoText>;
  /** The whole of each party's name that SAI has made too long for `text`, in the parties' order; blank for the others. */
  readonly longNames: readonly string[];
}

/** 貨物情報DB. Removing a record removes its marks, stowage, manifest entries and automatic starts. */
export class CargoRecords extends Table<Cargo, "billNumber"> {
  protected readonly name = "cargo";

  awaitingDepartureFrom(loadingPort: string): Cargo[] {
    return this.select("WHERE departureUnreported AND loadingPort = @loadingPort", { loadingPort });
  }
}
