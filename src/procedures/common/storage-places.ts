import type { Cargo } from "../../store/common/cargo.js";
import type { Checking, Services } from "../procedure.js";

/** How a user stands to a place: as its manager, under a storage permit (他所蔵置), or as the manager's proxy (代行入力). */
export type Access = "manager" | "permit" | "proxy";

export function accessTo({ sender, today, store, registry }: Services, area: string): Access | undefined {
  const place = registry.bondedAreas.get(area);
  if (place?.manager === sender.code) return "manager";
  const permits = store.storagePermits.at(area).filter(({ applicant }) => applicant === sender.code);
  if (permits.some(({ permitEnd }) => !permitEnd || today <= permitEnd)) return "permit";
  return place?.proxies.includes(sender.code) ? "proxy" : undefined;
}

/** The sender is the place's manager or holds a storage permit there, and is no mere proxy. */
export function keepsCargoAt(context: Services, area: string): boolean {
  const access = accessTo(context, area);
  return access === "manager" || access === "permit";
}

/** システム参加保税地域等: a bonded area with a manager, or a place under a storage permit. */
export function takesPart({ store, registry }: Services, area: string): boolean {
  return Boolean(registry.bondedAreas.get(area)?.manager) || store.storagePermits.at(area).length > 0;
}

/** The code of the office that decides on a storage permit for a place. */
export function officeOverStoragePlace({ registry, refuse }: Checking<"placeHasManager">, area: string): string {
  const place = registry.bondedAreas.get(area);
  return place && !place.manager ? place.office : refuse("placeHasManager");
}

/** TYC has made this record for cargo that goes straight to the place. Little else works on it until BIB. */
export const isOnlyAppliedFor = ({ kind, origin }: Cargo): boolean => kind === "expected" && origin === "TYC";
