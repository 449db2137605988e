import { Table } from "../database/table.js";
import { type ManifestKey, ON_MANIFEST } from "./manifests.js";

interface DetailSender extends ManifestKey {
  readonly user: string;
}

/** The users who have added to each manifest with MFA. */
export class DetailSenders extends Table<DetailSender, keyof DetailSender> {
  protected readonly name = "detailSenders";

  countOn(manifest: ManifestKey): number {
    return this.count(`WHERE ${ON_MANIFEST}`, manifest);
  }
}
