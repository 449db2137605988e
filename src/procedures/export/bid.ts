import { takesPart } from "../common/storage-places.js";
import { defineProcedure } from "../procedure.js";
import { reportAccident } from "./common/accidents.js";
import { arrivalIn, keptArea } from "./common/carry-in-moment.js";
import { standingExportCargo } from "./common/export-cargo.js";
import { carryInPart, sumOf } from "./common/lot-parts.js";

export const carryInPermittedCargo = defineProcedure("BID", (context) => {
  const { input, store, refuse } = context;
  const arrival = arrivalIn(context, keptArea(context));
  const cargo = standingExportCargo(context, input.exportNumber);
  // What has gone to a place outside the system may come back in anywhere.
  const parts = store.lotParts
    .ofLot(cargo.billNumber)
    .filter(
      ({ state, boundFor }) => state === "onTheRoad" && (boundFor === arrival.area || !takesPart(context, boundFor)),
    );
  if (parts.length === 0 || store.loadedBills.last(cargo)) refuse("lotNotBoundHere");

  const figures = sumOf(parts);
  reportAccident(context, arrival, figures.packages);
  for (const part of parts) store.lotParts.remove(part);
  carryInPart(context, cargo, figures, arrival);
  return figures;
});
