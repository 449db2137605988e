import type { Cargo } from "../../store/common/cargo.js";
import type { LotPart } from "../../store/export/lot-parts.js";
import { timeOf } from "../../time/stamp.js";
import { checkLoadingPort } from "../booking/common/bookings.js";
import { holdCorrection } from "../carry-in/common/corrections.js";
import { exact } from "../common/quantities.js";
import { type Context, defineProcedure } from "../procedure.js";
import { arrivalIn } from "./common/carry-in-moment.js";
import { isDeclared, isPermitted } from "./common/clearance-state.js";
import { correctableLot } from "./common/correctable-lot.js";
import { describeLot, isReshipment } from "./common/export-cargo.js";
import { restateCarryIn } from "./common/lot-movements.js";
import { loosePartIn, outstandingPackages, settle, startIfWhollyIn } from "./common/lot-parts.js";

type Correcting = Context<"BIF">;

export const correctExportCargo = defineProcedure("BIF", (context) => {
  const { input, store, refuse, warn } = context;
  const { cargo, part } = correctableLot(context);
  const { billNumber } = cargo;
  if (input.loadingPort) checkLoadingPort(context, input.loadingPort);
  describeLot(context, billNumber, input);
  if (loosePartIn(context, cargo, part.area)) correctLoosePart(context, part);
  else correctVannedLot(context, part);
  const corrected = store.cargo.get({ billNumber });
  if (outstandingPackages(context, corrected) < 0) refuse("moreThanTotal");

  const hasChanged = quantitiesOf(cargo, part) !== quantitiesOf(corrected, input.carriedIn);
  const pending = hasChanged && (isPermitted(context, billNumber) || isReshipment(context, billNumber));
  if (hasChanged && isDeclared(context, billNumber)) warn("changeDeclaration");
  if (pending) holdCorrection(context, corrected, part.area, { reason: input.reason });
  else startIfWhollyIn(context, corrected);
  return { pending };
});

function quantitiesOf(total: Cargo, carriedIn: Pick<LotPart, "packages">): string {
  const { packages, packageUnit, grossWeight, weightUnit } = total;
  return [exact(packages), packageUnit, exact(grossWeight), weightUnit, exact(carriedIn.packages)].join();
}

function correctLoosePart(context: Correcting, part: LotPart): void {
  const { input, store, refuse } = context;
  const { billNumber, area } = part;
  const { packages, grossWeight } = input.carriedIn;
  if (Number(packages) === 0) {
    if (isDeclared(context, billNumber) || store.exportLots.of(billNumber).importBillNumber) refuse("carryInFixed");
    store.lotParts.remove(part);
    restateCarryIn(context, billNumber, area);
  } else {
    const carriedInAt = correctedMoment(context, part);
    store.lotParts.save({ ...part, ...input.carriedIn, carriedInAt });
    restateCarryIn(context, billNumber, area, { ...input, packages, grossWeight, movedAt: carriedInAt });
  }
  settle(context, billNumber);
}

/** The packages in containers were counted as one, so the two figures move together. */
function correctVannedLot(context: Correcting, part: LotPart): void {
  const { input, store, refuse } = context;
  const { billNumber, area } = part;
  if (Number(input.carriedIn.packages) !== Number(input.packages)) refuse("vannedCountDiffers");
  const carriedInAt = correctedMoment(context, part);
  const [first, ...others] = store.lotParts.ofLot(billNumber);
  const rest = Number(input.packages) - others.reduce((sum, other) => sum + Number(other.packages), 0);
  if (first && rest <= 0) refuse("moreThanTotal");
  if (first) store.lotParts.update(first, { packages: String(rest) });
  store.cargo.update({ billNumber }, { carriedInAt });
  restateCarryIn(context, billNumber, area, { ...input, movedAt: carriedInAt });
}

function correctedMoment(context: Correcting, { area, carriedInAt }: LotPart): string {
  const { input } = context;
  if (!input.carryInDate) return carriedInAt;
  return arrivalIn({ ...context, input: { ...input, carryInTime: input.carryInTime || timeOf(carriedInAt) } }, area).at;
}
