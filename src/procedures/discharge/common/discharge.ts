import type { Outputs } from "../../../generated/layouts.js";
import type { ContainerRecord } from "../../../store/common/containers.js";
import type { ManifestBill } from "../../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../../store/manifest/manifest-containers.js";
import type { PortCall } from "../../../store/manifest/manifests.js";
import { carryIn } from "../../common/carry-in.js";
import { EMPTY } from "../../common/containers.js";
import type { Arrival } from "../../common/movements.js";
import { isSameCall } from "../../common/ports.js";
import { findVessel } from "../../common/vessels.js";
import { switchCargoToNextPort, switchToNextPort } from "../../manifest/common/next-port.js";
import type { Draft, Services } from "../../procedure.js";
import { checkCargo, checkContainer, checkStowedCargo, type Discharging, isSentOn } from "./discharge-checks.js";

interface Unit {
  readonly containerNumber?: string;
  readonly billNumber?: string;
}

/** A row of an error notice. */
export interface Failure extends Unit {
  readonly resultCode: string;
}

export function failureOf({ attempt }: Services, unit: Unit, check: () => void): Failure | undefined {
  const { succeeded, resultCode } = attempt(check, unit.containerNumber || unit.billNumber);
  return succeeded ? undefined : { ...unit, resultCode };
}

export interface Unloading {
  readonly discharged: ContainerRecord[];
  readonly errors: Failure[];
  /** The B/Ls in the containers that were discharged. */
  readonly bills: ManifestBill[];
}

/** Discharges each container that passes its own checks and those of its B/Ls. `dischargeStowedCargo` must follow. */
export function dischargeContainers(
  context: Discharging,
  entries: readonly ManifestContainer[],
  arrival: Arrival,
): Unloading {
  const { store } = context;
  const discharged: ContainerRecord[] = [];
  const errors: Failure[] = [];
  const unloaded = new Set<ManifestBill>();
  // A B/L may fill 200 containers, so one that has passed is not checked again.
  const passed = new Map<string, ManifestBill>();
  for (const entry of entries) {
    const { containerNumber } = entry;
    const record = store.containers.find(entry);
    const billNumbers = store.stowage.billsIn(containerNumber);
    let failure = failureOf(context, { containerNumber }, () => checkContainer(context, record, entry));
    for (const billNumber of billNumbers.filter((number) => !passed.has(number))) {
      failure ??= failureOf(context, { containerNumber, billNumber }, () => {
        passed.set(billNumber, checkStowedCargo(context, entry, billNumber));
      });
    }
    if (failure) errors.push(failure);
    if (failure || !record) continue;
    discharged.push(dischargeContainer(context, record, entry, arrival));
    for (const bill of billNumbers.flatMap((number) => passed.get(number) ?? [])) unloaded.add(bill);
  }
  return { discharged, errors, bills: [...unloaded] };
}

/** PKI 5(8) and (9) */
function dischargeContainer(
  context: Discharging,
  known: ContainerRecord,
  entry: ManifestContainer,
  { area, at }: Arrival,
): ContainerRecord {
  const { sender, now, store } = context;
  const record = isSameCall(known, entry) && !isSentOn(entry) ? known : switchToNextPort(context, entry);
  const deleted = record.cleared && record.emptyOrFull === EMPTY;
  store.undischargedContainers.discharge(entry, at, sender.code);
  return store.containers.update(record, { storedAt: area, carriedInAt: at, deleted, updatedAt: now });
}

/** PKI 5(10)(A). A B/L is discharged with the last of its containers. */
export function dischargeStowedCargo(context: Discharging, { bills }: Unloading, arrival: Arrival): void {
  const { sender, store } = context;
  for (const bill of bills.filter(({ dischargedAt }) => !dischargedAt)) {
    if (store.undischargedContainers.hold(bill)) store.manifestBills.update(bill, { dischargedBy: sender.code });
    else dischargeBill(context, bill, arrival);
  }
}

/** Why conventional cargo cannot be discharged. */
export function billFailure(context: Discharging, bill: ManifestBill): Failure | undefined {
  return failureOf(context, { billNumber: bill.billNumber }, () => checkCargo(context, bill, "billNotReloaded"));
}

/** PKI 5(10) to (16). Cargo that CMF03 has sent on becomes this port's only now. */
export function dischargeBill(context: Discharging, bill: ManifestBill, arrival: Arrival): void {
  const { sender, store } = context;
  store.manifestBills.update(bill, { dischargedAt: arrival.at, dischargedBy: sender.code });
  if (isSentOn(bill)) switchCargoToNextPort(context, bill);
  store.cargo.update(bill, { arrivalDate: store.manifests.get(bill).arrivalDate });
  carryIn(context, bill.billNumber, arrival);
}

/** The items of the block `dischargeHeading`. */
export function dischargeHeading(context: Services, call: PortCall, { area }: Arrival): Draft<Outputs["SZZ154"]> {
  const vesselName = findVessel(context, call.vessel)?.name;
  return { ...call, vesselName, operator: context.sender.code, bondedArea: area };
}
