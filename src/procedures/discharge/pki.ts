import type { ManifestShare } from "../../store/manifest/manifest-shares.js";
import { daysBetween } from "../../time/stamp.js";
import { customsAtPort } from "../common/customs.js";
import { groupBy } from "../common/grouping.js";
import type { Arrival } from "../common/movements.js";
import { checkOrRequestOvertime } from "../common/office-hours.js";
import { type Context, defineProcedure } from "../procedure.js";
import { checkListable, officeForList, submitNewList } from "./common/container-lists.js";
import {
  billFailure,
  dischargeBill,
  dischargeContainers,
  dischargeHeading,
  dischargeStowedCargo,
  type Failure,
  failureOf,
  type Unloading,
} from "./common/discharge.js";
import { checkArrival, checkShares } from "./common/discharge-checks.js";

const DAYS_TO_WARN = 7;

export const confirmWholeDischarge = defineProcedure("PKI", (context) => {
  const { input, sender, today, store, refuse, warn, send } = context;
  const shares = checkShares(context, input, input.carrier).filter(({ finishedAt }) => !finishedAt);
  if (input.withList && !sender.brokerLicence) refuse("noBrokerLicence");
  const arrival = checkArrival(context, input);
  if (shares.some((share) => !store.manifests.get(share).submittedAt)) refuse("manifestAwaitsSubmission");
  if (shares.length === 0) refuse("dischargeFinished");
  const office = officeForList(context, { ...input, bondedArea: arrival.area });
  const outOfHours = Boolean(input.withList) && checkOrRequestOvertime(context, office, "bonded", input.overtimeFlag);

  warn("internalProcessing");
  if (Math.abs(daysBetween(input.startDate, today)) >= DAYS_TO_WARN) warn("startFarFromToday");

  const result = dischargeShares(context, shares, arrival);
  for (const share of shares) settleShare(context, share, result.errors);
  finishCall(context, arrival);
  send.dischargeErrors(sender.code, { ...dischargeHeading(context, input, arrival), errors: result.errors });
  if (input.withList) submitLists(context, result, arrival, outOfHours);
});

/** 5(6). A unit that has failed keeps its share open for another PKI, unless it is never to enter the yard. */
function settleShare({ now, store }: Context<"PKI">, share: ManifestShare, errors: readonly Failure[]): void {
  const isAwaited = ({ containerNumber, billNumber = "" }: Failure): boolean => {
    if (store.marks.has(billNumber, "shipsideClearance")) return false;
    if (containerNumber) return store.manifestContainers.find({ containerNumber, ...share }) !== undefined;
    return store.manifestBills.find({ billNumber, ...share }) !== undefined;
  };
  store.manifestShares.update(share, { dischargedAt: errors.some(isAwaited) ? "" : now });
}

/** 5(2), (3) and 7(1)② */
function dischargeShares(context: Context<"PKI">, shares: readonly ManifestShare[], arrival: Arrival): Unloading {
  const { store } = context;
  const containers = shares.flatMap((share) => store.undischargedContainers.inShare(share));
  const result = dischargeContainers(context, containers, arrival);
  dischargeStowedCargo(context, result, arrival);
  for (const bill of shares.flatMap((share) => store.undischargedBills.conventionalIn(share))) {
    const failure = billFailure(context, bill);
    if (failure) result.errors.push(failure);
    else dischargeBill(context, bill, arrival);
  }
  return result;
}

/** 5(7) */
function finishCall(context: Context<"PKI">, arrival: Arrival): void {
  const { input, sender, now, store, send } = context;
  const shares = checkShares(context, input);
  if (!shares.every(({ dischargedAt }) => dischargedAt)) return;
  for (const share of shares) store.manifestShares.update(share, { finishedAt: share.finishedAt || now });
  send.dischargeFinished([sender.code, customsAtPort(context, input.dischargePort)], {
    ...dischargeHeading(context, input, arrival),
    carriers: shares.map((share) => ({
      ...share,
      dischargedBills: share.billCount - store.undischargedBills.countIn(share),
      dischargedContainers: share.containerCount - store.undischargedContainers.countIn(share),
    })),
  });
}

/** 5(4), (5), (8)③ and 7(1)④ to ⑥ */
function submitLists(context: Context<"PKI">, result: Unloading, arrival: Arrival, outOfHours: boolean): void {
  const { input, sender, refuse, send } = context;
  const errors = result.errors.filter(({ billNumber }) => !billNumber);
  const extracted = result.discharged.filter(({ listExclusion }) => !listExclusion);
  const listed = extracted.filter((container) => {
    const { containerNumber } = container;
    const failure = failureOf(context, { containerNumber }, () => checkListable(context, container));
    if (failure) errors.push(failure);
    return !failure && container.kind === "import";
  });
  for (const containers of groupBy(listed, ({ carrier }) => carrier)) {
    submitNewList(context, { ...containers[0], bondedArea: arrival.area }, containers, outOfHours);
  }
  if (listed.length === 0) errors.push(context.attempt(() => refuse("nothingToList")));
  if (errors.length > 0) send.listErrors(sender.code, { ...dischargeHeading(context, input, arrival), errors });
}
