import type { Database } from "../database/database.js";
import { ContainerLists, ListedContainers } from "./container-lists.js";
import { OutsideArrivals } from "./outside-arrivals.js";
import { UndischargedBills, UndischargedContainers } from "./undischarged.js";

export const dischargeTables = (database: Database) => ({
  undischargedBills: new UndischargedBills(database),
  undischargedContainers: new UndischargedContainers(database),
  containerLists: new ContainerLists(database),
  listedContainers: new ListedContainers(database),
  outsideArrivals: new OutsideArrivals(database),
});
