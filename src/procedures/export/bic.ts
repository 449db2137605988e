import type { Cargo } from "../../store/common/cargo.js";
import type { Figures } from "../../store/export/lot-parts.js";
import { announceCancelledStarts } from "../common/carry-in.js";
import { type Arrival, leaveArea } from "../common/movements.js";
import { decimalOf, exact } from "../common/quantities.js";
import { type Context, defineProcedure } from "../procedure.js";
import { unpack } from "../transport/common/on-the-road.js";
import { reportAccident } from "./common/accidents.js";
import { arrivalIn, keptArea } from "./common/carry-in-moment.js";
import { standingExportCargo } from "./common/export-cargo.js";
import { arrivedPartsOf, carryInPart, outstandingPackages, sumOf } from "./common/lot-parts.js";
import { checkFreeToReship } from "./common/reshipment.js";

type CarryingIn = Context<"BIC">;

export const carryInExportCargo = defineProcedure("BIC", (context) => {
  const { input, store, refuse, warn } = context;
  const arrival = arrivalIn(context, keptArea(context));
  const planned = standingExportCargo(context, input.exportNumber);
  const { plannedAreas, importBillNumber } = store.exportLots.of(planned.billNumber);
  if (planned.carriedInAt && outstandingPackages(context, planned) <= 0) refuse("alreadyCarriedIn");
  if (store.stowage.containersHolding(planned.billNumber).length > 0) refuse("lotVanned");
  const cargo = importBillNumber ? takeOverImportCargo(context, importBillNumber, arrival) : planned;
  const outstanding = outstandingPackages(context, cargo);
  const figures = figuresOf(context, cargo, outstanding);
  const remaining = outstanding - Number(figures.packages);
  if (remaining < 0) refuse("tooManyPackages");
  if (remaining > 0 && importBillNumber) refuse("reshipmentInParts");
  if (plannedAreas.length > 0 && !plannedAreas.includes(arrival.area)) warn("areaNotPlanned");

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

/** The import record ends, and the lot takes its quantities as they are now, so that no package is in two records or none. */
function takeOverImportCargo(context: CarryingIn, billNumber: string, arrival: Arrival): Cargo {
  const { input, store, refuse, pick } = context;
  const source = store.cargo.find({ billNumber });
  const isHere = source?.storedAt === arrival.area && !source.deleted;
  if (!isHere || store.marks.has(billNumber, "transportDeclared")) refuse("importCargoElsewhere");
  checkFreeToReship(context, billNumber);
  unpack(context, billNumber, arrival);
  leaveArea(context, billNumber, arrival);
  const ended = store.cargo.update({ billNumber }, { deleted: true });
  return store.cargo.update({ billNumber: input.exportNumber }, pick("quantities", ended));
}
