import type { Stamp } from "../../time/stamp.js";
import { inPeriod, Table } from "../database/table.js";
import type { ManifestKey } from "../manifest/manifests.js";

export const SUBMITTED_IN_MONTH = `WHERE submitter = @submitter AND ${inPeriod("submittedAt")} ORDER BY submittedAt, listNumber`;

/** One carrier's containers for one container operator on a port call. */
export interface ContainerList extends ManifestKey {
  readonly listNumber: string;
  readonly operator: string;
  /** コンテナ管理者: a carrier code, or the code of a party that is no carrier. */
  readonly containerManager: string;
  /** Blank where no yard discharges the containers. */
  readonly bondedArea: string;
  readonly customsOffice: string;
  /** The user who made the list, and who alone may submit and change it. */
  readonly submitter: string;
  readonly submittedAt: Stamp;
  /** It was submitted while its office was closed. */
  readonly outOfHours: boolean;
}

/** 卸コンテナ一覧DB. Removing a list removes its containers. */
export class ContainerLists extends Table<ContainerList, "listNumber"> {
  protected readonly name = "containerLists";

  /** `month` is YYYYMM. */
  submittedIn(submitter: string, month: string): ContainerList[] {
    return this.select(SUBMITTED_IN_MONTH, { submitter, period: month });
  }
}

interface ListedContainer {
  readonly listNumber: string;
  readonly containerNumber: string;
  readonly containerSize: string;
  readonly containerType: string;
  readonly convention: string;
  /** It passed its checks when the list was submitted. */
  readonly submitted: boolean;
}

/** The containers as each list names them, whether or not they have a record. */
export class ListedContainers extends Table<ListedContainer, "listNumber" | "containerNumber"> {
  protected readonly name = "listedContainers";

  onList({ listNumber }: Pick<ContainerList, "listNumber">): ListedContainer[] {
    return this.select("WHERE listNumber = @listNumber ORDER BY containerNumber", { listNumber });
  }

  countOn({ listNumber }: Pick<ContainerList, "listNumber">): number {
    return this.count("WHERE listNumber = @listNumber", { listNumber });
  }

  submittedOn(list: Pick<ContainerList, "listNumber">): ListedContainer[] {
    return this.onList(list).filter(({ submitted }) => submitted);
  }
}
