import type { Database } from "../database/database.js";
import { AdvanceNotices } from "./advance-notices.js";
import { BillLinks } from "./bill-links.js";
import { Departures } from "./departures.js";
import { DischargeApplications } from "./discharge-applications.js";
import { FilingLists } from "./filing-lists.js";
import { Filings } from "./filings.js";

export const advanceFilingTables = (database: Database) => ({
  filings: new Filings(database),
  filingLists: new FilingLists(database),
  departures: new Departures(database),
  billLinks: new BillLinks(database),
  advanceNotices: new AdvanceNotices(database),
  dischargeApplications: new DischargeApplications(database),
});
