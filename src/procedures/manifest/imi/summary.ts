import type { Blocks } from "../../../generated/layouts.js";
import type { ManifestShare } from "../../../store/manifest/manifest-shares.js";
import { groupBy } from "../../common/grouping.js";
import { NO_OPERATOR } from "../../common/operators.js";
import { findVessel } from "../../common/vessels.js";
import type { Draft, Services } from "../../procedure.js";
import type { Inquiry } from "./scope.js";
import { headingOf, total } from "./values.js";

/** IMI 5(2) */
export function summarise(inquiry: Inquiry): void {
  const { input, sender, carriers, operator, send } = inquiry;
  const shares = inquiry.shares.filter(
    (share) => carriers.includes(share.carrier) && ["", share.operator].includes(operator),
  );
  const byOperator = shares.toSorted((one, other) => (one.operator < other.operator ? -1 : 1));
  send.summary(sender.code, {
    ...input,
    vesselName: findVessel(inquiry, input.vessel)?.name,
    ...progressOf(inquiry, shares),
    operators: groupBy(byOperator, (share) => share.operator).map((group) => ({
      operator: group[0].operator,
      ...progressOf(inquiry, group),
    })),
    carriers: groupBy(shares, (share) => share.carrier).map((group) => ({
      ...headingOf(inquiry, group[0].carrier),
      ...progressOf(inquiry, group),
    })),
  });
}

function progressOf({ store }: Services, shares: readonly ManifestShare[]): Draft<Blocks["dischargeProgress"]> {
  const ofYards = shares.filter(({ operator }) => operator !== NO_OPERATOR);
  return {
    discharged: ofYards.length > 0 && ofYards.every(({ dischargedAt }) => dischargedAt),
    billCount: total(shares, (share) => share.billCount),
    containerCount: total(shares, (share) => share.containerCount),
    billsAboard: total(shares, (share) => store.undischargedBills.countIn(share)),
    containersAboard: total(shares, (share) => store.undischargedContainers.countIn(share)),
  };
}
