import type { ManifestBill } from "../../store/manifest/manifest-bills.js";
import type { ManifestContainer } from "../../store/manifest/manifest-containers.js";
import type { Entry } from "../../store/manifest/manifest-entry.js";
import type { YardChange } from "../../store/manifest/yard-changes.js";
import { addMinutes } from "../../time/stamp.js";
import { checkActsForCarrier } from "../common/carriers.js";
import { areaOfOperator, isYard, NO_OPERATOR } from "../common/operators.js";
import { isSameCall } from "../common/ports.js";
import { defineProcedure, type TaskContext } from "../procedure.js";
import { checkOperatorLimit } from "./common/entry-checks.js";
import { hasLeftVessel, isOnList } from "./common/entry-states.js";
import { cancelTransport } from "./common/entry-transports.js";
import { reviewPreliminaryDeclaration } from "./common/preliminary-declarations.js";

const PROCESSING_MINUTES = 1;

interface Share {
  readonly bills: readonly ManifestBill[];
  readonly containers: readonly ManifestContainer[];
}

export const changeYard = defineProcedure(
  "CMC",
  (context) => {
    const { input, procedure, sender, now, store, refuse, warn } = context;
    checkActsForCarrier(context, input);
    if (!isYard(context, input.operator)) refuse("operatorNotYard");
    if (input.operator === input.previousOperator) refuse("yardUnchanged");
    if (!store.manifests.find(input)) refuse("manifestUnknown");
    if (store.yardChanges.isPendingOn(input)) refuse("yardChangePending");
    checkShare(context, input);

    const { id } = store.yardChanges.insert(input);
    const dueAt = addMinutes(now, PROCESSING_MINUTES);
    store.tasks.schedule({ procedure, task: "runChange", reference: String(id), user: sender.code, dueAt });
    warn("internalProcessing");
  },
  { runChange },
);

function checkShare(context: TaskContext<"CMC">, change: Omit<YardChange, "id">): Share {
  const { store, refuse } = context;
  const isMoved = ({ operator }: Entry): boolean => operator === change.previousOperator;
  const bills = store.manifestBills.onManifest(change).filter(isMoved);
  const containers = store.manifestContainers.onManifest(change).filter(isMoved);
  if (bills.length + containers.length === 0) refuse("nothingToMove");
  if ([...bills, ...containers].some(hasLeftVessel)) refuse("dischargeBegun");
  // What no yard discharges may have gone from the ship's side by bonded transport.
  const records = bills.map((bill) => store.cargo.get(bill));
  if (records.some((cargo) => cargo.carriedInAt && isSameCall(cargo, change))) refuse("dischargeBegun");
  if (containers.some((listed) => isOnList(context, listed))) refuse("containerOnList");
  if (store.manifestShares.find(change)?.dischargedAt) refuse("yardFinished");
  return { bills, containers };
}

/** The manifest is free again whether or not the move succeeds. Much can have happened since it was asked for. */
function runChange(context: TaskContext<"CMC">, reference: string): void {
  const { sender, store, attempt, send } = context;
  const change = store.yardChanges.get({ id: Number(reference) });
  store.yardChanges.remove(change);
  const { succeeded, resultCode } = attempt(() => move(context, change), change.vessel);
  if (!succeeded) send.failure(sender.code, { ...change, resultCode });
}

function move(context: TaskContext<"CMC">, change: YardChange): void {
  const { sender, now, store, send } = context;
  const { previousOperator, operator } = change;
  const { bills, containers } = checkShare(context, change);
  const cancelled = bills.filter((bill) => !isBlanketValidAt(context, bill, operator));
  send.yardChanged([sender.code, previousOperator === NO_OPERATOR ? "" : previousOperator, operator], {
    ...change,
    billCount: bills.length,
    containerCount: containers.length,
    cancelled,
  });

  for (const bill of cancelled) cancelTransport(context, bill);
  for (const listed of containers) {
    store.manifestContainers.update(listed, { operator });
    if (isSameCall(store.containers.get(listed), listed)) store.containers.update(listed, { operator, updatedAt: now });
  }
  for (const bill of bills) {
    store.manifestBills.update(bill, { operator });
    if (isSameCall(store.cargo.get(bill), bill)) store.cargo.update(bill, { operator });
    const stowed = store.stowage.containersOf(bill.billNumber).map((containerNumber) => ({ containerNumber }));
    reviewPreliminaryDeclaration(context, { ...bill, operator, containers: stowed });
  }
  checkOperatorLimit(context, change);
}

function isBlanketValidAt(context: TaskContext<"CMC">, { blanketApproval }: ManifestBill, yard: string): boolean {
  const origin = context.registry.blanketApprovals.get(blanketApproval)?.origin;
  return !blanketApproval || origin === areaOfOperator(context, yard);
}
