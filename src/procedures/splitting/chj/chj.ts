import type { Cargo } from "../../../store/common/cargo.js";
import type { Stowed } from "../../../store/common/stowage.js";
import type { Handling, SplitKind } from "../../../store/splitting/handlings.js";
import { timeOf } from "../../../time/stamp.js";
import { MAX_BILLS_PER_CONTAINER } from "../../common/containers.js";
import { CANCEL } from "../../common/process-types.js";
import { type Context, defineProcedure } from "../../procedure.js";
import { approvedTransportOf, endEmptied } from "../../transport/common/on-the-road.js";
import { managerOf } from "../../transport/common/places.js";
import { customsProceduresOf } from "../common/cancellation.js";
import { checkSplittable, currentImportCargo } from "../common/split-checks.js";
import { createChild, endAsParent, handledValues, registerHandling } from "../common/splitting.js";
import { deduct } from "./deduction.js";
import { cancelSplit } from "./split-cancellation.js";
import { type PlannedPart, planSplit } from "./split-plans.js";

type Splitting = Context<"CHJ">;

const KINDS: Readonly<Record<string, SplitKind>> = { A: "ordinary", B: "earlyArrival", C: "dispersed" };

export const splitCargoRecord = defineProcedure("CHJ", (context) =>
  context.input.processType === CANCEL ? cancelSplit(context) : split(context),
);

function split(context: Splitting): Handling {
  const { input, sender, now, today, store, refuse, warn, send } = context;
  const kind = KINDS[input.splitKind] ?? "ordinary";
  if ((kind === "earlyArrival") !== (input.parts.length === 1)) refuse("partCountWrong");
  const parent = currentImportCargo(context, input.billNumber);
  const plan = planSplit(context, kind, parent);
  checkSplittable(context, parent.billNumber);

  const handling = takeFromParent(context, kind, parent, plan);
  const { transportNumber } = handling.before.earlyArrival ?? {};
  const parts = plan.map((planned, index) => {
    const { part, area, containers } = planned;
    const arrivals = containers.map(({ carriedInAt }) => carriedInAt).sort();
    const at = kind === "ordinary" ? parent.carriedInAt : (arrivals.at(-1) ?? now);
    const child = createChild(context, handling, parent, part, { area, at, transportNumber });
    const containerNumbers = containers.map(({ containerNumber }) => containerNumber);
    for (const containerNumber of containerNumbers) {
      stow(context, { billNumber: child.billNumber, containerNumber, unpacked: kind === "earlyArrival" }, index);
    }
    return { ...handledValues(context, child), bondedArea: area, containerNumbers };
  });

  const managers = plan.map(({ area }) => managerOf(context, area));
  const heading = { ...handling, splitKind: input.splitKind, handlingDate: today, handlingTime: timeOf(now) };
  send.split([sender.code, ...managers], { ...handledValues(context, store.cargo.get(parent)), ...heading, parts });
  if (store.marks.has(parent.billNumber, "samplePermitted")) warn("sampleUnconfirmed");
  return handling;
}

/** Ends the parent, or takes an early arrival off it. The handling keeps what a cancellation must put back. */
function takeFromParent(context: Splitting, kind: SplitKind, parent: Cargo, plan: readonly PlannedPart[]): Handling {
  const { store } = context;
  const { billNumber } = parent;
  const [first] = plan;
  const transport = approvedTransportOf(context, billNumber);
  // Only an early arrival is split under a transport.
  if (!first || !transport) {
    const handling = registerHandling(context, { kind, billNumber });
    endAsParent(context, handling);
    return handling;
  }

  const containerNumbers = first.containers.map(({ containerNumber }) => containerNumber);
  for (const containerNumber of containerNumbers) store.stowage.remove({ billNumber, containerNumber });
  const earlyArrival = {
    transportNumber: transport.transportNumber,
    containerNumbers,
    deduction: deduct(context, parent, first.part),
    customsProcedures: customsProceduresOf(context, billNumber),
  };
  return registerHandling(context, { kind, billNumber, before: { earlyArrival } });
}

/** 5(2)(E). An early arrival was unpacked before BIA, so its container ends unless it has other cargo or is held. */
function stow(context: Splitting, stowed: Stowed, index: number): void {
  const { store, refuse } = context;
  const { containerNumber } = store.stowage.insert(stowed);
  const { length } = store.stowage.billsIn(containerNumber);
  if (length > MAX_BILLS_PER_CONTAINER) refuse("containerFull", index);
  if (length === 0) endEmptied(context, containerNumber);
}
