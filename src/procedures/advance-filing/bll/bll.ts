import type { BillLink } from "../../../store/advance-filing/bill-links.js";
import { type Context, defineProcedure } from "../../procedure.js";
import { reportToCustoms } from "../common/filing-values.js";
import { announceFirstHouses } from "../common/matching-notices.js";
import { reviewCargo, reviewFilings } from "../common/review.js";
import { checkServiceProvider } from "../common/service-provider.js";
import { checkCargo, checkFilings, checkSender } from "./link-checks.js";
import { type Change, type EnteredBill, readChange, refuseAny } from "./link-input.js";

const SEPARATE = "1";
const COMBINE = "2";

export const linkBills = defineProcedure("BLL", (context) => {
  const { input } = context;
  checkServiceProvider(context, input.serviceProvider);
  const change = readChange(context);
  if (input.linkKind !== COMBINE) refuseAny(context, "tooManyBefore", change.before.slice(1));
  if (input.linkKind !== SEPARATE) refuseAny(context, "tooManyAfter", change.after.slice(1));

  const linkNumber = input.processType === "9" ? link(context, change) : cancel(context, change);
  review(context, change);
  return { linkNumber };
});

function link(context: Context<"BLL">, change: Change): string {
  const { input, sender, store } = context;
  checkSender(context, change);
  refuseAny(context, "beforeLinked", change.before, (bill) => bill.link);
  refuseAny(context, "afterLinked", change.after, (bill) => bill.link);
  checkFilings(context, change);
  checkCargo(context, change);

  const linkNumber = store.counters.issue("billLink");
  const { linkKind, reason } = input;
  for (const [billNumber, linkSide] of sidesOf(change)) {
    store.billLinks.insert({ billNumber, linkNumber, linkKind, linkSide, reason, registrant: sender.code });
  }
  inheritFilingTime(context, change);
  return linkNumber;
}

/** 5(6)④. A combination is only as early as the last of its parts. */
function inheritFilingTime({ store }: Context<"BLL">, { before, after }: Change): void {
  const times = before.flatMap(({ filing }) => filing?.filedAt ?? []);
  const filedAt = times.sort().at(-1);
  for (const { filing } of after) {
    if (filing && filedAt && filedAt < filing.filedAt) store.filings.update(filing, { filedAt });
  }
}

function cancel(context: Context<"BLL">, change: Change): string {
  const { input, sender, store, refuse } = context;
  const { linkNumber, linkKind, registrant } = findLink(context, change.before);
  if (registrant !== sender.code) refuse("notTheRegistrant");
  refuseAny(context, "afterNotLinked", change.after, (bill) => !bill.link);
  const members = store.billLinks.membersOf(linkNumber);
  const sides = sidesOf(change);
  const isSame = members.length === sides.size && members.every((bill) => sides.get(bill.billNumber) === bill.linkSide);
  if (!isSame) refuse("billsDiffer");
  if (linkKind !== input.linkKind) refuse("kindDiffers");

  for (const member of members) store.billLinks.remove(member);
  for (const { filing } of change.after) {
    if (filing) store.filings.update(filing, { filedAt: filing.ownFiledAt });
  }
  return linkNumber;
}

function findLink({ refuse }: Context<"BLL">, before: readonly EnteredBill[]): BillLink {
  const [first] = before.map(({ link, index }) => link ?? refuse("beforeNotLinked", index));
  return first ?? refuse("beforeNotLinked");
}

function sidesOf({ before, after }: Change): Map<string, BillLink["linkSide"]> {
  const sides = new Map<string, BillLink["linkSide"]>(before.map(({ billNumber }) => [billNumber, "B"]));
  for (const { billNumber } of after) sides.set(billNumber, sides.has(billNumber) ? "C" : "A");
  return sides;
}

/** 5(3) to 5(8) */
function review(context: Context<"BLL">, change: Change): void {
  const { store } = context;
  const entered = [...sidesOf(change).keys()];
  const judgements = reviewFilings(context, entered);
  reviewCargo(
    context,
    change.after.flatMap(({ listings }) => listings),
  );
  announceFirstHouses(context, judgements);
  for (const billNumber of entered) {
    const filing = store.filings.find({ billNumber });
    if (filing?.filedAt) reportToCustoms(context, filing);
  }
}
