import type { CargoText, LoadingCall } from "../../generated/layouts.js";
import type { Day, Stamp } from "../../time/stamp.js";
import type { Cargo } from "../common/cargo.js";
import type { ContainerRecord } from "../common/containers.js";
import { equalities, inPeriod, Table } from "../database/table.js";
import { SUBMITTED_IN_MONTH } from "../discharge/container-lists.js";
import type { ManifestKey } from "../manifest/manifests.js";

/** What one CLR put on a vessel (積コンテナリスト). It outlives the records of its cargo. */
export interface LoadingList extends Readonly<LoadingCall> {
  readonly listNumber: string;
  readonly voyage: string;
  /** Blank for cargo that lay in none. */
  readonly bondedArea: string;
  readonly customsOffice: string;
  readonly submitter: string;
  readonly submittedAt: Stamp;
  /** It was submitted while its office was closed. */
  readonly outOfHours: boolean;
  /** When CCL confirmed it. */
  readonly confirmedAt: Stamp;
}

type ListKey = Pick<LoadingList, "listNumber">;

export class LoadingLists extends Table<LoadingList, "listNumber"> {
  protected readonly name = "loadingLists";

  /** `month` is YYYYMM. */
  submittedIn(submitter: string, month: string): LoadingList[] {
    return this.select(SUBMITTED_IN_MONTH, { submitter, period: month });
  }

  submittedAtPort(loadingPort: string, period: Day): LoadingList[] {
    const clause = `WHERE loadingPort = @loadingPort AND ${inPeriod("submittedAt")} ORDER BY submittedAt, listNumber`;
    return this.select(clause, { loadingPort, period });
  }

  unconfirmed(call: LoadingCall): LoadingList[] {
    const atCall = equalities(["vessel", "carrier", "loadingPort", "loadingPortSuffix"]);
    return this.select(`WHERE ${atCall} AND confirmedAt = '' ORDER BY listNumber`, call);
  }
}

/** Its vessel and port are those of the call that landed it, as are a loaded B/L's. */
export type LoadedContainer = ListKey &
  Pick<
    ContainerRecord,
    keyof ManifestKey | "kind" | "containerNumber" | "emptyOrFull" | "containerSize" | "containerType"
  >;

export class LoadedContainers extends Table<LoadedContainer, "listNumber" | "containerNumber"> {
  protected readonly name = "loadedContainers";

  onList({ listNumber }: ListKey): LoadedContainer[] {
    return this.select("WHERE listNumber = @listNumber ORDER BY containerNumber", { listNumber });
  }

  last({ containerNumber }: Pick<LoadedContainer, "containerNumber">): LoadedContainer | undefined {
    return this.select("WHERE containerNumber = @containerNumber ORDER BY listNumber", { containerNumber }).at(-1);
  }

  isOnLaterList(loaded: LoadedContainer): boolean {
    return this.count("WHERE containerNumber = @containerNumber AND listNumber > @listNumber", loaded) > 0;
  }
}

export type LoadedBill = ListKey &
  Pick<Cargo, keyof ManifestKey | "kind" | "billNumber" | "packages" | "packageUnit" | "grossWeight" | "weightUnit"> &
  Pick<CargoText, "goods" | "hsCode">;

export class LoadedBills extends Table<LoadedBill, "listNumber" | "billNumber"> {
  protected readonly name = "loadedBills";

  onList({ listNumber }: ListKey): LoadedBill[] {
    return this.select("WHERE listNumber = @listNumber ORDER BY billNumber", { listNumber });
  }

  last({ billNumber }: Pick<LoadedBill, "billNumber">): LoadedBill | undefined {
    return this.select("WHERE billNumber = @billNumber ORDER BY listNumber", { billNumber }).at(-1);
  }

  isOnLaterList(key: Pick<LoadedBill, "listNumber" | "billNumber">): boolean {
    return this.count("WHERE billNumber = @billNumber AND listNumber > @listNumber", key) > 0;
  }
}
