import type { LoadedContainer } from "../../generated/layouts.js";
import type { Cargo } from "../../store/common/cargo.js";
import type { ContainerRecord } from "../../store/common/containers.js";
import type { Entry } from "../../store/manifest/manifest-entry.js";
import { isOpen } from "../../time/calendar.js";
import { timeOf } from "../../time/stamp.js";
import { checkActsForCarrier } from "../common/carriers.js";
import { EMPTY } from "../common/containers.js";
import { schedulePortStatistics, scheduleReport } from "../common/due-reports.js";
import { checkUnmarked, DETAINING_MARKS } from "../common/marks.js";
import { leaveArea } from "../common/movements.js";
import { NO_OPERATOR, ownBondedArea } from "../common/operators.js";
import { isInJapan } from "../common/ports.js";
import { findVessel } from "../common/vessels.js";
import { officeForList } from "../discharge/common/container-lists.js";
import { isDeclared, isPermitted } from "../export/common/clearance-state.js";
import { hasLooseParts, isUndivided, outstandingPackages } from "../export/common/lot-parts.js";
import { waitingFor } from "../export-clearance/common/declarations.js";
import { type Context, defineProcedure, type Services } from "../procedure.js";

const FROM_OWN_AREA = "A";

/** What one message has loaded so far, as it was before loading. */
interface Load {
  readonly bondedArea: string;
  readonly containers: ContainerRecord[];
  readonly bills: Cargo[];
}

export const loadCargo = defineProcedure("CLR", (context) => {
  const { input, sender, attempt, refuse, warn, send } = context;
  if (!isInJapan(input.loadingPort)) refuse("portNotInJapan");
  checkActsForCarrier(context, { ...input, dischargePort: input.loadingPort });
  const bondedArea = input.loadingType === FROM_OWN_AREA ? ownBondedArea(context) : input.bondedArea;
  if (sender.role === "yard" && bondedArea !== ownBondedArea(context)) refuse("areaOfAnother");
  if (!findVessel(context, input.vessel)) refuse("vesselUnknown");
  warn("internalProcessing");

  const load: Load = { bondedArea, containers: [], bills: [] };
  const outcomes = [
    ...input.billNumbers.map((billNumber) => ({
      billNumber,
      ...attempt(() => loadConventional(context, load, billNumber), billNumber),
    })),
    ...input.containers.map((named) => ({
      ...named,
      ...attempt(() => loadContainer(context, load, named), named.containerNumber),
    })),
  ];
  const errors = outcomes.filter(({ succeeded }) => !succeeded);
  const loadingListNumber = errors.length < outcomes.length ? submitLoadingList(context, load) : "";
  if (errors.length > 0) send.loadingErrors(sender.code, { ...input, errors });
  return { loadingListNumber };
});

function loadConventional(context: Context<"CLR">, load: Load, billNumber: string): void {
  const { store, refuse } = context;
  const cargo = store.cargo.find({ billNumber }) ?? refuse("billUnknown");
  if (cargo.deleted) refuse("billUnknown");
  if (store.stowage.containersHolding(billNumber).length > 0) refuse("billInContainers");
  if (!isAtShipside(context, load, cargo)) {
    checkLoadable(context, load, { ...cargo, boundFor: "" }, store.manifestBills.find(cargo));
    if (cargo.kind === "export" && !isUndivided(context, cargo)) refuse("lotDivided");
  }
  checkUnmarked(context, billNumber, DETAINING_MARKS);
  checkCleared(context, load, cargo);
  loadBill(context, load, cargo);
}

/** BOC has sent all of an export lot to this port's quay, and no list has it yet. */
function isAtShipside(context: Context<"CLR">, { bondedArea }: Load, cargo: Cargo): boolean {
  const { input, store } = context;
  const parts = store.lotParts.ofLot(cargo.billNumber);
  if (bondedArea || parts.length === 0 || store.loadedBills.last(cargo)) return false;
  return outstandingPackages(context, cargo) === 0 && parts.every(({ boundFor }) => boundFor === input.loadingPort);
}

function loadContainer(context: Context<"CLR">, load: Load, named: LoadedContainer): void {
  const { now, store, refuse } = context;
  const container = store.containers.find(named) ?? refuse("containerUnknown");
  if (container.deleted) refuse("containerUnknown");
  const entry = store.manifestContainers.find(container);
  checkLoadable(context, load, container, entry);
  if (container.emptyOrFull !== named.emptyOrFull) {
    refuse(container.emptyOrFull === EMPTY ? "recordedEmpty" : "recordedFull");
  }
  // A yard may carry an empty container in without its size.
  if (container.containerSize && container.containerSize !== named.containerSize) refuse("sizeDiffers");
  checkUnmarked(context, container.containerNumber, ["containerOnHold", "containerAccident"]);
  const contents = store.stowage
    .billsIn(container.containerNumber)
    .map((billNumber) => store.cargo.get({ billNumber }));
  for (const cargo of contents) {
    checkLeavesJapan(context, cargo);
    if (hasLooseParts(context, cargo.billNumber)) refuse("lotDivided");
    checkUnmarked(context, cargo.billNumber, DETAINING_MARKS);
    checkCleared(context, load, cargo);
  }

  store.containers.update(container, { storedAt: "", updatedAt: now });
  if (entry) store.manifestContainers.update(entry, { loadedAt: now });
  load.containers.push({ ...container, containerSize: named.containerSize });
  for (const cargo of contents) if (isWhollyLoaded(context, cargo)) loadBill(context, load, cargo);
}

/** `entry` is the one that landed it. Cargo from outside the system has none. */
function checkLoadable(
  context: Context<"CLR">,
  { bondedArea }: Load,
  { kind, storedAt, boundFor }: Pick<Cargo, "kind" | "storedAt"> & Pick<ContainerRecord, "boundFor">,
  entry: Entry | undefined,
): void {
  const { input, store, refuse } = context;
  if (bondedArea && storedAt !== bondedArea) refuse("notInArea");
  if (!bondedArea && (storedAt || boundFor)) refuse("inBondedArea");
  checkLeavesJapan(context, { kind });
  if (bondedArea) return;
  // Nobody confirms the discharge of the operator 99999's cargo, so it counts as ashore from DMF.
  const isHere = entry?.operator === NO_OPERATOR && entry.dischargePort === input.loadingPort && !entry.loadedAt;
  if (!isHere || !store.manifests.get(entry).submittedAt) refuse("notAshore");
}

function checkLeavesJapan({ refuse }: Context<"CLR">, { kind }: Pick<Cargo, "kind">): void {
  if (kind !== "temporaryLanding" && kind !== "export") refuse("notLeavingJapan");
}

/** Cargo that nobody has declared here may have been cleared elsewhere, unless the registry says otherwise. */
function checkCleared(context: Context<"CLR">, { bondedArea }: Load, { kind, billNumber }: Cargo): void {
  const { input, refuse } = context;
  if (kind !== "export" || isPermitted(context, billNumber)) return;
  if (isDeclared(context, billNumber) || waitingFor(context, "sea", billNumber).length > 0) refuse("permitAwaited");
  if (officeForList(context, { bondedArea, dischargePort: input.loadingPort }).needsExportPermits)
    refuse("exportUndeclared");
}

function isWhollyLoaded({ store }: Services, cargo: Cargo): boolean {
  return store.stowage.containersHolding(cargo.billNumber).every((containerNumber) => {
    const entry = store.manifestContainers.find({ ...cargo, containerNumber });
    const { storedAt, boundFor } = store.containers.get({ containerNumber });
    return entry ? entry.loadedAt : !storedAt && !boundFor;
  });
}

function loadBill(context: Services, load: Load, cargo: Cargo): void {
  const { now, store } = context;
  leaveArea(context, cargo.billNumber);
  if (store.manifestBills.find(cargo)) store.manifestBills.update(cargo, { loadedAt: now });
  load.bills.push(cargo);
}

function submitLoadingList(context: Context<"CLR">, { bondedArea, containers, bills }: Load): string {
  const { input, sender, now, today, store, send } = context;
  const office = officeForList(context, { bondedArea, dischargePort: input.loadingPort });
  const listNumber = store.counters.issue("loadingList");
  const submission = { listNumber, bondedArea, customsOffice: office.code, submitter: sender.code, submittedAt: now };
  const list = store.loadingLists.insert({ ...input, ...submission, outOfHours: !isOpen(office, now) });
  for (const container of containers) store.loadedContainers.insert({ ...container, listNumber });
  for (const cargo of bills) {
    const hsCode = store.exportLots.of(cargo.billNumber).declaredHsCode || (cargo.text.hsCode ?? "");
    store.loadedBills.insert({ listNumber, ...cargo.text, ...cargo, hsCode });
  }
  for (const kind of new Set([...containers, ...bills].map((loaded) => loaded.kind))) {
    schedulePortStatistics(context, kind === "export" ? "K05" : "K06", list.loadingPort);
  }

  if (containers.length > 0) {
    scheduleReport(context, "G12", sender.code);
    const heading = { ...list, loadingListNumber: listNumber, submissionDate: today, submissionTime: timeOf(now) };
    send.loadingList([sender.code, office.user], { ...heading, containerCount: containers.length, containers });
  }
  return listNumber;
}
