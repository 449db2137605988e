import type { Cargo } from "../../store/common/cargo.js";
import type { Figures } from "../../store/export/lot-parts.js";
import { announceCancelledStarts } from "../common/carry-in.js";
import { checkUnmarked, DETAINING_MARKS } from "../common/marks.js";
import { type Arrival, leaveArea } from "../common/movements.js";
import { decimalOf, exact } from "../common/quantities.js";
import { type Context, defineProcedure } from "../procedure.js";
import { unpack } from "../transport/common/on-the-road.js";
import { reportAccident } from "./common/accidents.js";
import { arrivalIn, keptArea } from "./common/carry-in-moment.js";
import { standingExportCargo } from "./common/export-cargo.js";
import { arrivedPartsOf, carryInPart, outstandingPackages, sumOf } from "./common/lot-parts.js";

type CarryingIn = Context<"BIC">;

export const carryInExportCargo = defineProcedure("BIC", (context) => {
  const { input, store, refuse, warn } = context;
  const arrival = arrivalIn(context, keptArea(context));
  const cargo = standingExportCargo(context, input.exportNumber);
  const { plannedAreas, importBillNumber } = store.exportLots.of(cargo.billNumber);
  const outstanding = outstandingPackages(context, cargo);
  if (cargo.carriedInAt && outstanding <= 0) refuse("alreadyCarriedIn");
  if (store.stowage.containersHolding(cargo.billNumber).length > 0) refuse("lotVanned");
  if (Number(input.packages) > outstanding) refuse("tooManyPackages");
  if (plannedAreas.length > 0 && !plannedAreas.includes(arrival.area)) warn("areaNotPlanned");

  const figures = figuresOf(context, cargo, outstanding);
  const remaining = outstanding - Number(figures.packages);
  if (importBillNumber) {
    if (remaining > 0) refuse("reshipmentInParts");
    takeOverImportCargo(context, importBillNumber, arrival);
  }
  announceCancelledStarts(context, reportAccident(context, arrival, figures.packages));
  carryInPart(context, cargo, figures, arrival);
  if (remaining > 0) warn("packagesOutstanding");
});

/** What is left blank is the rest of the lot, where that can be told. */
function figuresOf(context: CarryingIn, cargo: Cargo, outstanding: number): Figures {
  const { input } = context;
  const packages = input.packages || String(outstanding);
  const arrived = sumOf(arrivedPartsOf(context, cargo));
  const measure = (key: "grossWeight" | "volume"): string => {
    const rest = exact(cargo[key]) - exact(arrived[key]);
    return input[key] || (Number(packages) === outstanding && arrived[key] && rest > 0n ? decimalOf(rest) : "");
  };
  return { packages, grossWeight: measure("grossWeight"), volume: measure("volume") };
}

/** The import record ends as its packages become the lot's, so that they are never in two records. */
function takeOverImportCargo(context: CarryingIn, billNumber: string, arrival: Arrival): void {
  const { store, refuse } = context;
  const source = store.cargo.find({ billNumber });
  if (source?.storedAt !== arrival.area || source.deleted) refuse("importCargoElsewhere");
  checkUnmarked(context, billNumber, DETAINING_MARKS);
  if (store.marks.has(billNumber, "transportDeclared")) refuse("importCargoElsewhere");
  unpack(context, billNumber, arrival);
  leaveArea(context, billNumber, arrival);
  store.cargo.update({ billNumber }, { deleted: true });
}
