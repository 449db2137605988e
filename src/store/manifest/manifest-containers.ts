import type { Container } from "../../generated/layouts.js";
import { SLICE, type Slice, Table } from "../database/table.js";
import { type Entry, type Stretch, stretchOf } from "./manifest-entry.js";
import { AT_CALL, type ManifestKey, ON_MANIFEST, type PortCall } from "./manifests.js";

export interface ManifestContainer extends Entry {
  readonly containerNumber: string;
  readonly emptyOrFull: string;
  readonly loadingPort: string;
  readonly listExclusion: boolean;
  /** As the carrier declared it. */
  readonly text: Container;
}

const IS_EMPTY = "emptyOrFull = '4'";

/** An empty container belongs to the call that its record names. A full one stays with its B/Ls. */
const BELONGS_TO_CALL = `(NOT ${IS_EMPTY} OR EXISTS (SELECT 1 FROM containers
  WHERE containerNumber = manifestContainers.containerNumber AND ${AT_CALL}))`;

const SELECTIONS = { all: "TRUE", aboard: "dischargedAt = ''", empty: IS_EMPTY };

export type ContainerSelection = keyof typeof SELECTIONS;

/**
 * The containers on each manifest. An entry for a call that its container's record has not reached yet is a next-port
 * record (仮陸揚空コンテナ次港情報DB).
 */
export class ManifestContainers extends Table<ManifestContainer, keyof ManifestKey | "containerNumber"> {
  protected readonly name = "manifestContainers";

  onManifest(manifest: ManifestKey): ManifestContainer[] {
    return this.select(`WHERE ${ON_MANIFEST} ORDER BY containerNumber`, manifest);
  }

  /** In the order of its ports. */
  ofContainer(containerNumber: string): ManifestContainer[] {
    return this.select("WHERE containerNumber = @containerNumber ORDER BY rowid", { containerNumber });
  }

  /** Next-port records are left out. */
  inStretch(stretch: Stretch, selection: ContainerSelection): ManifestContainer[] {
    return this.select(
      stretchOf("containerNumber", stretch, `${SELECTIONS[selection]} AND ${BELONGS_TO_CALL}`),
      stretch,
    );
  }

  atCall(call: PortCall, slice: Slice): ManifestContainer[] {
    return this.select(`WHERE ${AT_CALL} ORDER BY carrier, containerNumber ${SLICE}`, { ...call, ...slice });
  }
}
