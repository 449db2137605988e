import type { Stamp } from "../../time/stamp.js";
import type { Cargo } from "../common/cargo.js";
import { Table } from "../database/table.js";

/** CHJ splits only the record: 通常, 先行到着分 or 分散蔵置. */
export const SPLIT_KINDS = ["ordinary", "earlyArrival", "dispersed"] as const;
export type SplitKind = (typeof SPLIT_KINDS)[number];
/** SHS handles the goods: 改装, 仕分け or 内取り. So does CHU: 仕合せ. */
export type HandlingKind = SplitKind | "repacking" | "sorting" | "takeOut" | "merging";

export type Amounts = Partial<Record<"packages" | "grossWeight" | "volume", string>>;
export type Quantities = Pick<Cargo, keyof Amounts | "packageUnit" | "weightUnit" | "volumeUnit">;

/** What a handling can change of cargo that keeps its number. */
export type Description = Quantities & Pick<Cargo, "specialCargo"> & Record<"goods" | "marks", string>;

export interface Deduction {
  readonly from: Quantities;
  readonly amounts: Amounts;
}

/** What a cancellation must know of the parent as it was. */
interface Before {
  /** The lots that CHU has ended. */
  readonly mergedLots?: readonly string[];
  readonly earlyArrival?: {
    readonly transportNumber: string;
    /** Those that went to the child. */
    readonly containerNumbers: readonly string[];
    readonly deduction: Deduction;
    readonly customsProcedures: readonly string[];
  };
  /** Of SHS. Release 0.1.0 did not keep it. */
  readonly handled?: {
    readonly area: string;
    readonly containerNumbers: readonly string[];
    readonly customsProcedures: readonly string[];
    readonly was: Description;
    readonly became: Description;
  };
}

export interface Handling {
  readonly handlingNumber: string;
  readonly kind: HandlingKind;
  /** The B/L that was handled. */
  readonly billNumber: string;
  readonly registrant: string;
  readonly registeredAt: Stamp;
  readonly cancelledAt: Stamp;
  readonly before: Before;
}

/** 貨物取扱DB */
export class Handlings extends Table<Handling, "handlingNumber"> {
  protected readonly name = "handlings";

  /** Those that stand, oldest first. */
  ofBill(billNumber: string): Handling[] {
    return this.select("WHERE billNumber = @billNumber AND cancelledAt = '' ORDER BY handlingNumber", { billNumber });
  }
}
