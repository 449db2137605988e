import type { OutsideContainer, OutsideVoyage } from "../../../generated/layouts.js";
import type { Cargo } from "../../../store/common/cargo.js";
import type { ContainerRecord } from "../../../store/common/containers.js";
import { dayOf, timeOf } from "../../../time/stamp.js";
import { arrivalValues, isForCustoms, recordAccident } from "../../common/carry-in.js";
import { EMPTY, FULL, MAX_BILLS_PER_CONTAINER, warnOfCheckDigit } from "../../common/containers.js";
import { customsOverArea } from "../../common/customs.js";
import {
  carryInFromOutside,
  checkOutsideVessel,
  checkOutsideVoyage,
  kindOf,
  registerOutsideBill,
} from "../../common/from-outside.js";
import { placeMark } from "../../common/marks.js";
import type { Arrival } from "../../common/movements.js";
import { cameFromOutside, checkBillIsNew } from "../../common/new-cargo.js";
import { isSameCall } from "../../common/ports.js";
import type { Context, Services } from "../../procedure.js";

/** Where the containers of a message are: in the yard, or announced to it. */
type Whereabouts = Pick<ContainerRecord, "storedAt" | "carriedInAt" | "announcedUnder">;

export const storedSince = ({ area, at }: Arrival): Whereabouts => ({
  storedAt: area,
  carriedInAt: at,
  announcedUnder: "",
});

export function registerOutsideContainer(
  { procedure, sender, now, store, pick }: Services,
  voyage: OutsideVoyage,
  container: OutsideContainer,
  state: Whereabouts & { readonly emptyOrFull: string },
): void {
  const registration = { origin: procedure, kind: kindOf(voyage), operator: sender.code, updatedAt: now };
  store.containers.renew({ ...pick("outsideVoyage", voyage), ...container, ...registration, ...state });
}

/** Checks and registers one B/L with its containers, or a set of empty containers. */
export function registerByBill(context: Context<"CYD" | "CYD01">, whereabouts: Whereabouts): void {
  const { input, store, refuse, pick } = context;
  const { billNumber } = input;
  const bill = pick("outsideBill", input);
  checkOutsideVoyage(context, input);
  if (billNumber) checkBillIsNew(context, input);
  checkOutsideVessel(context, input.vessel);

  if (billNumber) registerOutsideBill(context, input, bill);
  for (const [index, container] of input.containers.entries()) {
    const { containerNumber } = container;
    const record = store.containers.find(container);
    if (!record || record.deleted) {
      registerOutsideContainer(context, input, container, { ...whereabouts, emptyOrFull: billNumber ? FULL : EMPTY });
    } else if (!billNumber || !mayShare(context, record, whereabouts)) {
      refuse("containerInUse", index);
    } else if (store.stowage.billsIn(containerNumber).length >= MAX_BILLS_PER_CONTAINER) {
      refuse("tooManyBillsInContainer", index);
    }
    if (billNumber) store.stowage.save({ billNumber, containerNumber });
    warnOfCheckDigit(context, containerNumber, index);
  }
}

/** Whether a container is one that an earlier message registered with another B/L of the same load. */
function mayShare({ input, sender }: Context<"CYD" | "CYD01">, record: ContainerRecord, here: Whereabouts): boolean {
  const isHere = record.storedAt === here.storedAt && record.announcedUnder === here.announcedUnder;
  const isSameLoad = isSameCall(record, input) && record.carrier === input.carrier && record.kind === kindOf(input);
  const isOwn = cameFromOutside(record) && record.operator === sender.code;
  return isOwn && isHere && isSameLoad && record.emptyOrFull === FULL;
}

/** Carries in the B/Ls of a message, and reports its accident for each B/L in each container. */
export function carryInWithAccident(
  context: Context<"CYB" | "CYD">,
  arrival: Arrival,
  billNumbers: readonly string[],
  containerNumbers: readonly string[],
): Cargo[] {
  const { input, send, pick } = context;
  const report = pick("accidentReport", input);
  // Unlike discharge, this carry-in starts what waits for it whatever the accident, so it comes first.
  const carriedIn = billNumbers.map((billNumber) => carryInFromOutside(context, billNumber, arrival));
  for (const billNumber of billNumbers) recordAccident(context, billNumber, arrival.area, report);
  if (!isForCustoms(report)) return carriedIn;

  const { area, at } = arrival;
  const empty = { vessel: input.vessel, bondedArea: area, carryInDate: dayOf(at), carryInTime: timeOf(at) };
  const contents = carriedIn.length > 0 ? carriedIn.map((cargo) => arrivalValues(cargo, arrival)) : [empty];
  for (const containerNumber of containerNumbers) {
    placeMark(context, containerNumber, "containerAccident");
    const accident = { ...report, containerNumber, transportNumber: input.outsideApproval };
    for (const content of contents) send.accident(customsOverArea(context, area), { ...content, ...accident });
  }
  return carriedIn;
}
