import type { StoragePermit } from "../../../store/storage/storage-permits.js";
import type { Checking, Services } from "../../procedure.js";

/** As many as the branch digit of a number could count. */
const MOST_CORRECTIONS = 9;

export function ownApplication(
  { sender, store, refuse }: Checking<"storageApplicationUnknown" | "otherStorageApplicant">,
  permitNumber: string,
): StoragePermit {
  const application = store.storagePermits.find({ permitNumber }) ?? refuse("storageApplicationUnknown");
  return application.applicant === sender.code ? application : refuse("otherStorageApplicant");
}

export function checkCorrectable({ refuse }: Checking<"correctedTooOften">, { corrections }: StoragePermit): void {
  if (corrections >= MOST_CORRECTIONS) refuse("correctedTooOften");
}

export function checkUngranted({ refuse }: Checking<"storageGranted">, { permittedAt }: StoragePermit): void {
  if (permittedAt) refuse("storageGranted");
}

export function checkExtensible(
  { refuse }: Checking<"noStoragePeriod">,
  { permittedAt, permitEnd }: StoragePermit,
): void {
  if (!permittedAt || !permitEnd) refuse("noStoragePeriod");
}

/** Fits the copy of an application and the permit alike. */
export function permitValues(
  { today }: Services,
  permit: StoragePermit,
): StoragePermit & Record<"bondedArea" | "date", string> {
  return { ...permit, bondedArea: permit.area, date: today };
}
