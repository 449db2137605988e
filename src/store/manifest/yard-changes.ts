import { Table } from "../database/table.js";
import { type ManifestKey, ON_MANIFEST } from "./manifests.js";

export interface YardChange extends ManifestKey {
  readonly id: number;
  readonly previousOperator: string;
  readonly operator: string;
}

/** 積荷目録情報CY一括訂正管理DB: each CMC whose internal processing has yet to run. */
export class YardChanges extends Table<YardChange, "id"> {
  protected readonly name = "yardChanges";

  isPendingOn(manifest: ManifestKey): boolean {
    return this.count(`WHERE ${ON_MANIFEST}`, manifest) > 0;
  }
}
