import type { ManifestEntry } from "../../../generated/layouts.js";
import type { AsEntered, Entry } from "../../../store/manifest/manifest-entry.js";
import type { Manifest, ManifestKey } from "../../../store/manifest/manifests.js";
import type { Services } from "../../procedure.js";

export type Voyage = Pick<ManifestEntry, "voyage" | "operatorVoyage" | "arrivalDate">;

function filledOf({ voyage, operatorVoyage, arrivalDate }: Voyage): Partial<Voyage> {
  return Object.fromEntries(Object.entries({ voyage, operatorVoyage, arrivalDate }).filter(([, value]) => value));
}

/** Opens a manifest if need be. Until it is submitted, each entry brings its voyage and arrival date up to date. */
export function saveManifest({ sender, store }: Services, entry: ManifestKey & Voyage): Manifest {
  const manifest = store.manifests.find(entry) ?? store.manifests.insert({ ...entry, registrant: sender.code });
  return manifest.submittedAt ? manifest : store.manifests.revise(manifest, filledOf(entry));
}

export function voyageAsEntered(entry: Voyage, manifest: Manifest): AsEntered {
  return { afterSubmission: Boolean(manifest.submittedAt), ...filledOf(entry) };
}

/** What an entry's message gave, and its manifest's where it gave nothing or DMF has written over it. */
export function voyageOfEntry({ store }: Services, entry: Entry): Voyage {
  const manifest = store.manifests.get(entry);
  const { voyage = manifest.voyage, operatorVoyage = manifest.operatorVoyage, arrivalDate } = entry.asEntered;
  const isOverwritten = manifest.submittedAt && !entry.asEntered.afterSubmission;
  return { voyage, operatorVoyage, arrivalDate: (!isOverwritten && arrivalDate) || manifest.arrivalDate };
}
