import type { Stamp } from "../../time/stamp.js";
import { Table } from "../database/table.js";
import type { ManifestKey } from "../manifest/manifests.js";

/** A container as it is now. What a carrier declared of it is a `ManifestContainer`. */
export interface ContainerRecord extends ManifestKey {
  readonly containerNumber: string;
  /** The procedure that registered it. */
  readonly origin: string;
  readonly kind: "import" | "temporaryLanding" | "export";
  readonly emptyOrFull: string;
  readonly containerSize: string;
  readonly containerType: string;
  readonly convention: string;
  /** 卸コンテナ自動抽出対象外 */
  readonly listExclusion: boolean;
  readonly operator: string;
  /** The bonded area that holds it; blank at sea and on the road. */
  readonly storedAt: string;
  readonly carriedInAt: Stamp;
  /** Where it is going, while it is on the road (運送中). */
  readonly boundFor: string;
  /** The transport approval under which CYD01 registered it, until CYE carries it in. */
  readonly announcedUnder: string;
  /** The container itself has its import permit. */
  readonly cleared: boolean;
  readonly listNumber: string;
  /** 削除表示: its number is free for another voyage. */
  readonly deleted: boolean;
  readonly updatedAt: Stamp;
  readonly seals: readonly string[];
}

/** コンテナ情報DB */
export class Containers extends Table<ContainerRecord, "containerNumber"> {
  protected readonly name = "containers";

  announcedTo(operator: string, announcedUnder: string): ContainerRecord[] {
    // The inequality lets SQLite use the partial index.
    const clause = "WHERE operator = @operator AND announcedUnder = @announcedUnder AND announcedUnder <> ''";
    return this.select(`${clause} ORDER BY containerNumber`, { operator, announcedUnder });
  }

  /** Gives a number a new record, and leaves nothing of its last voyage but the B/Ls' memory of it, and a hold. */
  renew(container: Pick<ContainerRecord, "containerNumber"> & Partial<ContainerRecord>): ContainerRecord {
    const call = { vessel: "", carrier: "", dischargePort: "", dischargePortSuffix: "", operator: "" };
    const place = { storedAt: "", carriedInAt: "", boundFor: "", announcedUnder: "" };
    const state = { listExclusion: false, cleared: false, listNumber: "", deleted: false };
    this.run("UPDATE stowage SET unpacked = TRUE WHERE containerNumber = @containerNumber AND NOT unpacked", container);
    this.run("DELETE FROM marks WHERE number = @containerNumber AND mark <> 'containerOnHold'", container);
    this.run("DELETE FROM carryOuts WHERE number = @containerNumber", container);
    return this.save({ seals: [], ...call, ...place, ...state, ...container });
  }
}
