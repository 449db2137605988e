import type { Landing, ManifestEntry } from "../../generated/layouts.js";
import type { Stamp } from "../../time/stamp.js";
import { type ManifestKey, ON_MANIFEST } from "./manifests.js";

/** The items of an entry's message that the manifest, or a cargo record which moves on to another call, does not keep. */
export interface AsEntered
  extends Partial<Pick<ManifestEntry, "voyage" | "operatorVoyage" | "arrivalDate" | "remarks" | "reference">> {
  /** It came after DMF, which has therefore not written over its arrival date. */
  readonly afterSubmission?: boolean;
}

/** What a B/L and a container have in common on a manifest. Temporarily landed cargo has an entry at each port. */
export interface Entry extends ManifestKey, Readonly<Landing> {
  readonly operator: string;
  readonly registrant: string;
  /** The procedure that put it on this manifest. */
  readonly enteredWith: string;
  /** The user who added to it with MFA. */
  readonly detailsBy: string;
  /** 仮陸揚届出番号 */
  readonly landingNumber: string;
  readonly dischargedAt: Stamp;
  readonly dischargedBy: string;
  /** When CLR loaded it again, after temporary landing. */
  readonly loadedAt: Stamp;
  /** When CCL confirmed that. */
  readonly loadingConfirmedAt: Stamp;
  /** Empty for a full container, whose B/Ls have it. */
  readonly asEntered: AsEntered;
}

/** Up to `limit` entries of one manifest, from after a number. A blank operator stands for all. */
export interface Stretch extends ManifestKey {
  readonly operator: string;
  readonly after: string;
  readonly limit: number;
}

/** The clause for a stretch. It leaves a blank operator out, so that an index leads straight to the first entry. */
export function stretchOf(number: "billNumber" | "containerNumber", { operator }: Stretch, condition: string): string {
  return `WHERE ${ON_MANIFEST} ${operator ? "AND operator = @operator" : ""} AND ${number} > @after AND (${condition})
    ORDER BY ${number} LIMIT @limit`;
}
