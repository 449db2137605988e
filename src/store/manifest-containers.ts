import type { Container } from "../generated/layouts.js";
import type { Entry } from "./manifest-entry.js";
import { type ManifestKey, ON_MANIFEST } from "./manifests.js";
import { Table } from "./table.js";

export interface ManifestContainer extends Entry {
  readonly containerNumber: string;
  readonly emptyOrFull: string;
  readonly loadingPort: string;
  readonly listExclusion: boolean;
  /** As the carrier declared it. */
  readonly text: Container;
}

/**
 * The containers on each manifest. An entry for a call that its container's record has not reached yet is a next-port
 * record (仮陸揚空コンテナ次港情報DB).
 */
export class ManifestContainers extends Table<ManifestContainer, keyof ManifestKey | "containerNumber"> {
  protected readonly name = "manifest_containers";

  onManifest(manifest: ManifestKey): ManifestContainer[] {
    return this.select(`WHERE ${ON_MANIFEST} ORDER BY containerNumber`, manifest);
  }

  /** In the order of its ports. */
  ofContainer(containerNumber: string): ManifestContainer[] {
    return this.select("WHERE containerNumber = @containerNumber ORDER BY rowid", { containerNumber });
  }
}
