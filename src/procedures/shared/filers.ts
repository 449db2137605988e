import type { Filing } from "../../store/filings.js";

export function isFilerOrNotified(filing: Filing, user: string): boolean {
  return filing.filer === user || filing.notifiedUsers.includes(user);
}
