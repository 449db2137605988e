import type { Outputs } from "../../../generated/layouts.js";
import type { CustomsOffice } from "../../../registry/schema.js";
import type { ContainerRecord } from "../../../store/common/containers.js";
import type { ContainerList } from "../../../store/discharge/container-lists.js";
import type { ManifestKey } from "../../../store/manifest/manifests.js";
import { dayOf, timeOf } from "../../../time/stamp.js";
import { EMPTY, OUTSIDE_CONVENTION } from "../../common/containers.js";
import { NO_OFFICE } from "../../common/customs.js";
import { scheduleReport } from "../../common/due-reports.js";
import { checkUnmarked } from "../../common/marks.js";
import { findVessel } from "../../common/vessels.js";
import type { Checking, Draft, Sending, Services } from "../../procedure.js";

type Submitting = Sending<{ listSubmission: "SZZ170"; listPermit: "SZZ171" }>;

/** Whose containers a list names, and where they are discharged. */
interface ListPlace extends ManifestKey {
  readonly operator: string;
  readonly bondedArea: string;
}

/** What a container must pass to be cleared by a list. */
export function checkListable(
  context: Checking<"outsideConvention" | "alreadyCleared" | "containerAccident" | "containerOnHold">,
  container: ContainerRecord,
  index?: number,
): void {
  if (container.convention === OUTSIDE_CONVENTION) context.refuse("outsideConvention", index);
  if (container.cleared) context.refuse("alreadyCleared", index);
  checkUnblocked(context, container, index);
}

/** No accident, of the container or of its cargo, awaits customs, and the container is not on hold. */
export function checkUnblocked(
  context: Checking<"containerAccident" | "containerOnHold">,
  { containerNumber }: ContainerRecord,
  index?: number,
): void {
  const { store, refuse } = context;
  const bills = store.stowage.billsIn(containerNumber);
  if (bills.some((bill) => store.marks.has(bill, "accident"))) refuse("containerAccident", index);
  checkUnmarked(context, containerNumber, ["containerAccident", "containerOnHold"], index);
}

/** A list goes to the office over its bonded area or, without one, over its port. */
export function officeForList(
  { registry }: Services,
  { bondedArea, dischargePort }: Pick<ListPlace, "bondedArea" | "dischargePort">,
): CustomsOffice {
  return registry.officeOverArea(bondedArea) ?? registry.officeOverPort(dischargePort) ?? NO_OFFICE;
}

/** Starts an empty list of the sender's under a new number. */
export function openList(context: Services, place: ListPlace, containerManager = place.carrier): ContainerList {
  const { sender, store } = context;
  const { vessel, carrier, dischargePort, dischargePortSuffix, operator, bondedArea } = place;
  return store.containerLists.insert({
    ...{ vessel, carrier, dischargePort, dischargePortSuffix, operator, bondedArea, containerManager },
    listNumber: store.counters.issue("containerList"),
    customsOffice: officeForList(context, place).code,
    submitter: sender.code,
  });
}

/** Makes one carrier's list of containers that have passed `checkListable`, and submits it at once. */
export function submitNewList(
  context: Submitting,
  place: ListPlace,
  containers: readonly ContainerRecord[],
  outOfHours: boolean,
): ContainerList {
  const { listNumber } = openList(context, place);
  for (const container of containers) {
    context.store.listedContainers.insert({ ...container, listNumber, submitted: true });
    clearContainer(context, container, listNumber);
  }
  return submitList(context, listNumber, outOfHours);
}

/** Gives a container its import permit. An empty one that has been discharged has then nothing left to do. */
export function clearContainer(
  { store, now }: Services,
  key: Pick<ContainerRecord, "containerNumber">,
  listNumber: string,
): void {
  const { emptyOrFull, carriedInAt } = store.containers.get(key);
  const ended = emptyOrFull === EMPTY && carriedInAt ? { deleted: true } : {};
  store.containers.update(key, { cleared: true, listNumber, updatedAt: now, ...ended });
}

/** Records a list's submission, and announces the containers that it has cleared, if any. */
export function submitList(context: Submitting, listNumber: string, outOfHours: boolean): ContainerList {
  const { sender, now, store, send } = context;
  const list = store.containerLists.update({ listNumber }, { submittedAt: now, outOfHours });
  scheduleReport(context, "G11", list.submitter);
  const containers = store.listedContainers.submittedOn(list);
  if (containers.length > 0) {
    const values = { ...listHeading(context, list), containerCount: containers.length, containers };
    send.listSubmission([customsForList(context, list), managingCarrierOf(context, list)], values);
    send.listPermit(sender.code, values);
  }
  return list;
}

export function customsForList({ registry }: Services, { customsOffice }: ContainerList): string | undefined {
  return registry.customsOffices.get(customsOffice)?.user;
}

/** The user of the carrier that manages a list's containers, if a carrier does and takes part in the system. */
export function managingCarrierOf({ registry }: Services, { containerManager }: ContainerList): string | undefined {
  return registry.userOfCarrier(containerManager)?.code;
}

/** The items of the block `containerListHeading`. */
export function listHeading(context: Services, list: ContainerList): Draft<Outputs["SZZ170"]> {
  return {
    ...list,
    vesselName: findVessel(context, list.vessel)?.name,
    submissionDate: dayOf(list.submittedAt),
    submissionTime: timeOf(list.submittedAt),
  };
}
