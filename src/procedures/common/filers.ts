import type { Filing } from "../../store/advance-filing/filings.js";

/** Whoever has corrected a house has filed it too (AHR業務等を行った利用者). */
export function isFiler({ filer, houseSenders }: Filing, user: string): boolean {
  return filer === user || houseSenders.includes(user);
}

export function isFilerOrNotified(filing: Filing, user: string): boolean {
  return isFiler(filing, user) || filing.notifiedUsers.includes(user);
}
