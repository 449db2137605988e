import { dayOf, isInPastYear, timeOf } from "../../time/stamp.js";
import { announceCancelledStarts, arrivalValues, isForCustoms, recordAccident } from "../common/carry-in.js";
import { customsOverArea } from "../common/customs.js";
import { placeMark } from "../common/marks.js";
import type { Arrival } from "../common/movements.js";
import { isSameCall } from "../common/ports.js";
import { containersOfBill } from "../manifest/common/entry-states.js";
import { type Context, defineProcedure, type Input } from "../procedure.js";
import {
  billFailure,
  dischargeBill,
  dischargeContainers,
  dischargeHeading,
  dischargeStowedCargo,
  type Failure,
  failureOf,
} from "./common/discharge.js";
import { checkAboard, checkArrival, checkShares } from "./common/discharge-checks.js";

type Unit = Input<"PKK">["units"][number];

export const confirmSingleDischarge = defineProcedure("PKK", (context) => {
  const { input, sender, today, refuse, warn, send } = context;
  if (!isInPastYear(input.startDate, today)) refuse("startOutsidePastYear");
  checkShares(context, input);
  const arrival = checkArrival(context, input);

  warn("internalProcessing");
  const errors = input.units.flatMap((unit) => {
    if (unit.containerNumber) return tryContainer(context, unit, arrival) ?? [];
    return (unit.billNumber && tryBill(context, unit, arrival)) || [];
  });
  send.dischargeErrors(sender.code, { ...dischargeHeading(context, input, arrival), errors });
});

function tryContainer(context: Context<"PKK">, unit: Unit, arrival: Arrival): Failure | undefined {
  const { input, sender, store, refuse } = context;
  const entry = store.manifestContainers.ofContainer(unit.containerNumber).find((other) => isSameCall(other, input));
  if (!entry) {
    return failureOf(context, unit, () => {
      checkAboard(context, store.containers.find(unit), input);
      // A record of this call that no manifest has was carried in from outside the system.
      refuse("containerDischarged");
    });
  }
  const failure = failureOf(context, unit, () => {
    if (entry.operator !== sender.code) refuse("containerOfOtherYard");
    if (entry.dischargedAt) refuse("containerDischarged");
    if (!store.manifests.get(entry).submittedAt) refuse("containerUnsubmitted");
  });
  if (failure) return failure;

  const result = dischargeContainers(context, [entry], arrival);
  if (result.discharged.length > 0) reportContainerAccident(context, unit, arrival);
  dischargeStowedCargo(context, result, arrival);
  return result.errors[0];
}

function tryBill(context: Context<"PKK">, unit: Unit, arrival: Arrival): Failure | undefined {
  const { input, sender, store, refuse } = context;
  const bill = store.manifestBills.ofBill(unit.billNumber).find((other) => isSameCall(other, input));
  const failure =
    failureOf(context, unit, () => {
      if (!store.cargo.find(unit)) refuse("billWithoutRecord");
      const containers = bill ? containersOfBill(context, bill) : store.stowage.containersOf(unit.billNumber);
      if (containers.length > 0) refuse("billInContainers");
      const entry = bill ?? refuse("billNotOnCall");
      if (entry.operator !== sender.code) refuse("billOfOtherYard");
      if (entry.dischargedAt) refuse("billDischarged");
      if (!store.manifests.get(entry).submittedAt) refuse("billUnsubmitted");
    }) ??
    (bill && billFailure(context, bill));
  if (failure || !bill) return failure;

  reportCargoAccident(context, unit, arrival);
  dischargeBill(context, bill, arrival);
  return undefined;
}

function reportContainerAccident(context: Context<"PKK">, unit: Unit, arrival: Arrival): void {
  const { input, store, send } = context;
  const bills = store.stowage.billsIn(unit.containerNumber);
  for (const billNumber of bills) reportCargoAccident(context, { ...unit, billNumber }, arrival);
  if (!isForCustoms(unit)) return;
  placeMark(context, unit.containerNumber, "containerAccident");
  if (bills.length > 0) return;
  const { area, at } = arrival;
  const place = { vessel: input.vessel, bondedArea: area, carryInDate: dayOf(at), carryInTime: timeOf(at) };
  send.accident(customsOverArea(context, area), { ...place, ...unit });
}

function reportCargoAccident(context: Context<"PKK">, unit: Unit, arrival: Arrival): void {
  const { input, store, send } = context;
  const cancelled = recordAccident(context, unit.billNumber, arrival.area, unit);
  if (!isForCustoms(unit)) return;
  const values = { ...arrivalValues(store.cargo.get(unit), arrival), ...unit, vessel: input.vessel };
  send.accident(customsOverArea(context, arrival.area), values);
  announceCancelledStarts(context, cancelled);
}
