import type { Container, ListChange } from "../../generated/layouts.js";
import type { ContainerRecord } from "../../store/common/containers.js";
import type { ContainerList } from "../../store/discharge/container-lists.js";
import { addCountedDays } from "../../time/calendar.js";
import { dayOf } from "../../time/stamp.js";
import { refreshCargo } from "../advance-filing/common/cargo-discrepancies.js";
import { warnOfCheckDigit } from "../common/containers.js";
import { redescribeOnManifests } from "../manifest/common/shared-containers.js";
import { type Context, defineProcedure, type Services } from "../procedure.js";
import { clearContainer, customsForList, listHeading, managingCarrierOf } from "./common/container-lists.js";
import { checkMayJoin, findOwnList } from "./common/list-checks.js";

const [CORRECT, RENUMBER] = ["5", "4"];
const DAYS_TO_CHANGE = 7;
const EXCLUDED = "A";

export const changeContainerList = defineProcedure("DCX", (context) => {
  const { input, sender, today, store, refuse, send } = context;
  const list = findOwnList(context, input.listNumber);
  if (!list.submittedAt) refuse("listNotSubmitted");
  if (today > addCountedDays(dayOf(list.submittedAt), DAYS_TO_CHANGE)) refuse("tooLate");
  if (store.listedContainers.submittedOn(list).length === 0) refuse("nothingSubmitted");
  for (const [index, change] of input.changes.entries()) checkChange(context, list, change, index);

  for (const change of input.changes) applyChange(context, list, change);
  const isGone = store.listedContainers.countOn(list) === 0;
  if (isGone) store.containerLists.remove(list);

  const containers = store.listedContainers.submittedOn(list);
  const heading = { ...listHeading(context, list), containerCount: containers.length };
  const changes = { ...heading, changeDate: today, changes: input.changes };
  send.listChange(customsForList(context, list), changes);
  if (!isGone) send.changedList(sender.code, { ...heading, containers });
  send.contentChange(partiesToChange(context, list), changes);
});

function checkChange(context: Context<"DCX">, list: ContainerList, change: ListChange, index: number): void {
  const { store, refuse } = context;
  const { listNumber } = list;
  if (!store.listedContainers.find({ ...change, listNumber })) refuse("notOnList", index);

  const container = store.containers.find(change);
  if (change.changeType === CORRECT) {
    if (!container) refuse("containerUnknown", index);
    if (container?.listNumber !== listNumber) refuse("notClearedByList", index);
  }
  if (container?.listNumber === listNumber) {
    if (container.boundFor) refuse("listedInTransit", index);
    if (store.marks.has(change.containerNumber, "containerOnHold")) refuse("listedOnHold", index);
  }

  if (change.changeType !== RENUMBER) return;
  const renumbered = { listNumber, containerNumber: change.newContainerNumber };
  if (store.listedContainers.find(renumbered)) refuse("alreadyOnList", index);
  const successor = store.containers.find(renumbered);
  if (successor) checkMayJoin(context, list, successor, index);
  warnOfCheckDigit(context, change.newContainerNumber, index);
}

function applyChange(context: Services, { listNumber }: ContainerList, change: ListChange): void {
  const { store } = context;
  const { changeType, containerSize, containerType, convention } = change;
  const details = { containerSize, containerType, convention };
  const container = store.containers.find(change);
  if (changeType === CORRECT) {
    store.listedContainers.update({ ...change, listNumber }, details);
    amend(context, store.containers.get(change), details);
    redescribeOnManifests(context, change.containerNumber, details);
    return;
  }

  store.listedContainers.remove({ ...change, listNumber });
  if (container?.listNumber === listNumber) {
    store.containers.update(container, { listNumber: "", cleared: false });
    amend(context, container, { listExclusion: EXCLUDED });
  }
  if (changeType !== RENUMBER) return;

  const renumbered = { listNumber, containerNumber: change.newContainerNumber };
  store.listedContainers.insert({ ...renumbered, ...details, submitted: true });
  const successor = store.containers.find(renumbered);
  if (successor) {
    clearContainer(context, successor, listNumber);
    amend(context, successor, details);
  }
}

/** Changes a container's record, and its manifest entry with it, which inquiries and recalls show. */
function amend(context: Services, container: ContainerRecord, items: Partial<Container>): void {
  const { store, now } = context;
  const listExclusion = container.listExclusion || items.listExclusion === EXCLUDED;
  store.containers.update(container, { ...items, listExclusion, updatedAt: now });
  const entry = store.manifestContainers.find(container);
  if (entry) store.manifestContainers.update(entry, { listExclusion, text: { ...entry.text, ...items } });
  // A platform needs no advance filing.
  for (const billNumber of store.stowage.billsIn(container.containerNumber)) refreshCargo(context, billNumber);
}

/** The bonded area that holds a changed container, the carrier, and whoever registered one that is still on board. */
function partiesToChange(context: Context<"DCX">, list: ContainerList): (string | undefined)[] {
  const { input, sender, store, registry } = context;
  const isAnyStored = input.changes.some((change) => store.containers.find(change)?.storedAt);
  const areaManager = isAnyStored ? registry.bondedAreas.get(list.bondedArea)?.manager : undefined;
  const registrants = input.changes.map(({ containerNumber }) => {
    const entry = store.manifestContainers.find({ ...list, containerNumber });
    return entry?.dischargedAt ? undefined : entry?.registrant;
  });
  const unlessSender = (user: string | undefined): string | undefined => (user === sender.code ? undefined : user);
  return [unlessSender(areaManager), managingCarrierOf(context, list), ...registrants.map(unlessSender)];
}
