import type { CarryInMoment, OutsideBill, OutsideVoyage } from "../../generated/layouts.js";
import type { Cargo } from "../../store/common/cargo.js";
import { daysBetween } from "../../time/stamp.js";
import type { Checking, Sending, Services, Warn } from "../procedure.js";
import { fallBackToCarryIn } from "./automatic-starts.js";
import { checkOceanCarrier } from "./carriers.js";
import { carryIn } from "./carry-in.js";
import type { Arrival } from "./movements.js";
import { isInJapan } from "./ports.js";
import { findVessel, UNKNOWN_VESSEL } from "./vessels.js";

const DAYS_TO_WARN = 7;

/** Containers come under one approval, and loose cargo under several. */
type Papers = { readonly outsideApproval: string } | { readonly approvals: readonly string[] };

export function checkOutsideVoyage(context: Checking<"houseCarrier" | "portNotInJapan">, voyage: OutsideVoyage): void {
  checkOceanCarrier(context, voyage.carrier);
  if (!isInJapan(voyage.dischargePort)) context.refuse("portNotInJapan");
}

export function checkOutsideVessel(context: Checking<"vesselUnknown">, vessel: string): void {
  if (vessel !== UNKNOWN_VESSEL && !findVessel(context, vessel)) context.refuse("vesselUnknown");
}

export const kindOf = ({ temporaryLanding }: OutsideVoyage): "import" | "temporaryLanding" =>
  temporaryLanding ? "temporaryLanding" : "import";

/** Registers a B/L that has passed `checkBillIsNew`. It is in no bonded area until `carryInFromOutside`. */
export function registerOutsideBill(context: Services, voyage: OutsideVoyage & Papers, bill: OutsideBill): void {
  const { procedure, sender, now, store, pick } = context;
  store.cargo.save({
    ...pick("outsideVoyage", voyage),
    ...bill,
    origin: procedure,
    kind: kindOf(voyage),
    operator: sender.role === "yard" ? sender.code : "",
    deleted: false,
    text: pick("cargoText", bill),
  });
  const approvals = "approvals" in voyage ? voyage.approvals : [voyage.outsideApproval].filter(Boolean);
  const { billNumber } = bill;
  store.outsideArrivals.insert({ ...voyage, billNumber, approvals, registrant: sender.code, registeredAt: now });
}

export function arrivalAt(area: string, { carryInDate, carryInTime }: CarryInMoment): Arrival {
  return { area, at: carryInDate + (carryInTime || "0000") };
}

/** No vessel will arrive for this cargo, so a declaration that waits for one starts at this carry-in instead. */
export function carryInFromOutside(
  context: Sending<{ dangerousCargo: "SZZ150" }>,
  billNumber: string,
  arrival: Arrival,
): Cargo {
  fallBackToCarryIn(context, billNumber, arrival.area);
  return carryIn(context, billNumber, arrival);
}

export function warnOfCarryInMoment(
  { today, registry, warn }: Services & { warn: Warn<"carryInDateFar" | "carryInTimeWanted"> },
  { carryInDate, carryInTime }: CarryInMoment,
  carriedIn: readonly Cargo[],
): void {
  if (Math.abs(daysBetween(carryInDate, today)) >= DAYS_TO_WARN) warn("carryInDateFar");
  const hasImport = carriedIn.some(({ kind }) => kind === "import");
  if (registry.isTimeSurveyOn(today) && !carryInTime && hasImport) warn("carryInTimeWanted");
}
