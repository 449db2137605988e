import type { Database } from "../database/database.js";
import { CollectionNotices } from "./collection-notices.js";
import { Handovers, PickupOrders } from "./pickups.js";

export const gatesTables = (database: Database) => ({
  pickupOrders: new PickupOrders(database),
  handovers: new Handovers(database),
  collectionNotices: new CollectionNotices(database),
});
