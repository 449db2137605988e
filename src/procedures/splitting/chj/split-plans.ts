import type { CargoPart } from "../../../generated/layouts.js";
import type { Cargo } from "../../../store/common/cargo.js";
import type { ContainerRecord } from "../../../store/common/containers.js";
import type { SplitKind } from "../../../store/splitting/handlings.js";
import { checkUnmarked } from "../../common/marks.js";
import { isYard } from "../../common/operators.js";
import type { Context, Services } from "../../procedure.js";
import { approvedTransportOf } from "../../transport/common/on-the-road.js";
import { managerOf } from "../../transport/common/places.js";

type Splitting = Context<"CHJ">;

/** A part as it is to become a child: where, and in which containers. */
export interface PlannedPart {
  readonly part: CargoPart;
  readonly area: string;
  readonly containers: readonly ContainerRecord[];
}

type Planner = (context: Splitting, parent: Cargo, containers: readonly ContainerRecord[]) => PlannedPart[];

/** 4(4)(A) 3 to 11, in which the three kinds differ. */
export function planSplit(context: Splitting, kind: SplitKind, parent: Cargo): PlannedPart[] {
  const planners: Record<SplitKind, Planner> = { ordinary, earlyArrival, dispersed };
  return planners[kind](context, parent, containersOf(context, parent));
}

const ordinary: Planner = (context, parent, containers) => {
  const { input, refuse } = context;
  const area = parent.storedAt;
  const isInYard = isYard(context, managerOf(context, area) ?? "");
  const isWhole = containers.length > 0 && containers.every(({ storedAt }) => storedAt === area);
  if (!isInYard || !isWhole) refuse("notWhollyInYard");

  const plan = input.parts.map((part, index) => {
    if (part.bondedArea && part.bondedArea !== area) refuse("placesUnmatched", index);
    if (part.containerNumbers.length === 0) refuse("partWithoutContainer", index);
    return { part, area, containers: named(part, containers) ?? refuse("containerOfAnother", index) };
  });
  const entered = new Set(plan.flatMap((planned) => planned.containers));
  if (entered.size < containers.length) refuse("containerLeftOut");
  if (approvedTransportOf(context, parent.billNumber)) refuse("transportApproved");
  return plan;
};

const earlyArrival: Planner = (context, parent, containers) => {
  const { input, refuse } = context;
  const transport = approvedTransportOf(context, parent.billNumber);
  return input.parts.map((part, index) => {
    const area = part.bondedArea;
    const arrived = containers.filter(({ storedAt }) => storedAt === area);
    if (parent.storedAt === area && arrived.length === containers.length) refuse("whollyArrived", index);
    if (arrived.length === 0 || transport?.origin === area) refuse("noneArrived", index);
    const chosen = named(part, arrived) ?? refuse("containerElsewhere", index);
    if (!transport) refuse("transportUnapproved");
    checkUnmarked(context, parent.billNumber, ["importDeclared"]);
    return { part, area, containers: chosen.length > 0 ? chosen : arrived };
  });
};

const dispersed: Planner = (context, parent, containers) => {
  const { input, refuse } = context;
  const plan = input.parts.map((part, index) => {
    const here = containers.filter(({ storedAt }) => storedAt === part.bondedArea);
    if (!named(part, here)) refuse("containerElsewhere", index);
    return { part, area: part.bondedArea, containers: here };
  });
  const places = new Set(containers.map(({ storedAt }) => storedAt));
  const isUnderWay = places.delete("");
  if (places.size < 2) refuse("notDispersed");
  if (isUnderWay) refuse("partOnTheRoad");
  if (approvedTransportOf(context, parent.billNumber)) refuse("transportApproved");
  for (const [index, { area }] of plan.entries()) if (!places.delete(area)) refuse("placesUnmatched", index);
  if (places.size > 0) refuse("placeLeftOut");
  return plan;
};

/** The containers that a part names, unless it names one that is not among these. */
function named(
  { containerNumbers }: { readonly containerNumbers: readonly string[] },
  containers: readonly ContainerRecord[],
): ContainerRecord[] | undefined {
  const numbers = new Set(containerNumbers.filter(Boolean));
  const found = containers.filter(({ containerNumber }) => numbers.has(containerNumber));
  return found.length === numbers.size ? found : undefined;
}

function containersOf({ store }: Services, { billNumber }: Cargo): ContainerRecord[] {
  return store.stowage
    .containersHolding(billNumber)
    .map((containerNumber) => store.containers.get({ containerNumber }));
}
