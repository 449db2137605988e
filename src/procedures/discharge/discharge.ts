import type { Outputs } from "../../generated/layouts.js";
import type { ManifestBill } from "../../store/manifest-bills.js";
import type { ManifestContainer } from "../../store/manifest-containers.js";
import type { PortCall } from "../../store/manifests.js";
import { switchToNextPort } from "../manifest/entries.js";
import type { Draft, Services } from "../procedure.js";
import { type Arrival, carryIn } from "../shared/carry-in.js";
import { EMPTY } from "../shared/containers.js";
import { isSameCall } from "../shared/ports.js";
import { findVessel } from "../shared/vessels.js";
import { checkCargo, checkContainer, checkStowedCargo, type Discharging } from "./discharge-checks.js";

interface Unit {
  readonly containerNumber?: string;
  readonly billNumber?: string;
}

/** A row of an error notice. */
export interface Failure extends Unit {
  readonly resultCode: string;
}

export function failureOf({ attempt }: Services, unit: Unit, check: () => void): Failure | undefined {
  const { succeeded, resultCode } = attempt(check);
  return succeeded ? undefined : { ...unit, resultCode };
}

/** Why a container cannot be discharged: a fault of its own, or of the first B/L in it that has one. */
export function containerFailure(context: Discharging, entry: ManifestContainer): Failure | undefined {
  const { containerNumber } = entry;
  let failure = failureOf(context, { containerNumber }, () => checkContainer(context, entry));
  for (const billNumber of context.store.stowage.billsIn(containerNumber)) {
    failure ??= failureOf(context, { containerNumber, billNumber }, () => checkStowedCargo(context, entry, billNumber));
  }
  return failure;
}

/** The same for conventional cargo. */
export function billFailure(context: Discharging, bill: ManifestBill): Failure | undefined {
  return failureOf(context, { billNumber: bill.billNumber }, () => checkCargo(context, bill, "billNotReloaded"));
}

/** PKI 5(8) to (10)(A). A B/L is discharged with the last of its containers. */
export function dischargeContainer(context: Discharging, entry: ManifestContainer, arrival: Arrival): void {
  const { sender, now, store } = context;
  const known = store.containers.get(entry);
  const record = isSameCall(known, entry) ? known : switchToNextPort(context, entry);
  const deleted = record.cleared && record.emptyOrFull === EMPTY;
  store.containers.update(record, { storedAt: arrival.area, carriedInAt: arrival.at, deleted, updatedAt: now });
  store.manifestContainers.update(entry, { dischargedAt: arrival.at, dischargedBy: sender.code });

  for (const billNumber of store.stowage.billsIn(entry.containerNumber)) {
    const bill = store.manifestBills.get({ ...entry, billNumber });
    if (bill.dischargedAt) continue;
    if (!store.undischargedContainers.hold(bill)) dischargeBill(context, bill, arrival);
    else if (!bill.dischargedBy) store.manifestBills.update(bill, { dischargedBy: sender.code });
  }
}

/** PKI 5(10) to (16). Cargo that CMF03 has sent on becomes this port's only now. */
export function dischargeBill(context: Discharging, bill: ManifestBill, arrival: Arrival): void {
  const { sender, store } = context;
  const { vessel, carrier, dischargePort, dischargePortSuffix, operator } = bill;
  store.manifestBills.update(bill, { dischargedAt: arrival.at, dischargedBy: sender.code });
  store.cargo.update(bill, {
    ...{ vessel, carrier, dischargePort, dischargePortSuffix, operator },
    kind: bill.temporaryLanding ? "temporaryLanding" : "import",
    arrivalDate: store.manifests.get(bill).arrivalDate,
  });
  carryIn(context, bill.billNumber, arrival);
}

/** The items of the block `dischargeHeading`. */
export function dischargeHeading(context: Services, call: PortCall, { area }: Arrival): Draft<Outputs["SZZ154"]> {
  const vesselName = findVessel(context, call.vessel)?.name;
  return { ...call, vesselName, operator: context.sender.code, bondedArea: area };
}
