import type { Database } from "../database/database.js";
import { DeclaredDetails } from "./declared-details.js";
import { DetailSenders } from "./detail-senders.js";
import { ManifestBills } from "./manifest-bills.js";
import { ManifestContainers } from "./manifest-containers.js";
import { ManifestShares } from "./manifest-shares.js";
import { Manifests } from "./manifests.js";
import { YardChanges } from "./yard-changes.js";

export const manifestTables = (database: Database) => ({
  manifests: new Manifests(database),
  manifestBills: new ManifestBills(database),
  manifestContainers: new ManifestContainers(database),
  manifestShares: new ManifestShares(database),
  declaredDetails: new DeclaredDetails(database),
  detailSenders: new DetailSenders(database),
  yardChanges: new YardChanges(database),
});
