import type { StoragePermit } from "../../../store/storage/storage-permits.js";
import { isOnlyAppliedFor } from "../../common/storage-places.js";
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

export function checkCargoStands({ store, refuse }: Checking<"storedCargoEnded">, billNumber: string): void {
  if (store.cargo.find({ billNumber })?.deleted) refuse("storedCargoEnded");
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

/** The record that TYC has made goes with the last application, unless a preliminary declaration takes it over. */
export function removeApplication({ store }: Services, application: StoragePermit): void {
  const { billNumber } = application;
  store.storagePermits.remove(application);
  const cargo = store.cargo.find({ billNumber });
  if (!cargo || !isOnlyAppliedFor(cargo) || store.storagePermits.ofBill(billNumber).length > 0) return;
  const isDeclared = store.marks.on(billNumber).length + store.automaticStarts.ofBill(billNumber).length > 0;
  if (isDeclared) store.cargo.update(cargo, { origin: "IDC" });
  else store.cargo.remove(cargo);
}
