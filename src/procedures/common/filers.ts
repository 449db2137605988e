import type { Filing } from "../../store/advance-filing/filings.js";

/** Whoever made the last correction to a house has filed it too (AHR業務等を行った利用者). */
export function isFiler({ filer, masterBillNumber, updatedBy }: Filing, user: string): boolean {
  return filer === user || (masterBillNumber !== "" && updatedBy === user);
}

export function isFilerOrNotified(filing: Filing, user: string): boolean {
  return isFiler(filing, user) || filing.notifiedUsers.includes(user);
}
