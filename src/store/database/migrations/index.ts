import { centre } from "./001-centre.js";
import { spool } from "./002-spool.js";
import { advanceFiling } from "./003-advance-filing.js";
import { cargo } from "./004-cargo.js";
import { manifests } from "./005-manifests.js";
import { containerLists } from "./006-container-lists.js";
import { loading } from "./007-loading.js";
import { importDeclarations } from "./008-import-declarations.js";
import { transports } from "./009-transports.js";
import { houses } from "./010-houses.js";
import { houseAdvances } from "./011-house-advances.js";
import { handlings } from "./012-handlings.js";
import { outsideArrivals } from "./013-outside-arrivals.js";
import { air } from "./014-air.js";
import { bookings } from "./015-bookings.js";
import { pickups } from "./016-pickups.js";
import { exportCargo } from "./017-export.js";
import { dangerousGoods } from "./018-dangerous-goods.js";
import { loadingData } from "./019-loading-data.js";
import { entryDetails } from "./020-entry-details.js";
import { stubs } from "./021-stubs.js";
import { importClearance } from "./022-import-clearance.js";
import { exportLots } from "./023-export-lots.js";
import { airLots } from "./024-air-lots.js";
import { lastingMovements } from "./025-lasting-movements.js";
import { reasons } from "./026-reasons.js";
import { bookingTables } from "./027-booking-tables.js";
import { outputsByRecipient } from "./028-outputs-by-recipient.js";
import { exportDeclarations } from "./029-export-declarations.js";
import { packedTexts } from "./030-packed-texts.js";

/** A database's `user_version` is the number of these that it has had. A released one never changes: add another. */
export const MIGRATIONS: readonly string[] = [
  centre,
  spool,
  advanceFiling,
  cargo,
  manifests,
  containerLists,
  loading,
  importDeclarations,
  transports,
  houses,
  houseAdvances,
  handlings,
  outsideArrivals,
  air,
  bookings,
  pickups,
  exportCargo,
  dangerousGoods,
  loadingData,
  entryDetails,
  stubs,
  importClearance,
  exportLots,
  airLots,
  lastingMovements,
  reasons,
  bookingTables,
  outputsByRecipient,
  exportDeclarations,
  packedTexts,
];
