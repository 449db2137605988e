import { isYard } from "../common/operators.js";
import { CANCEL, checkProcessType } from "../common/process-types.js";
import { type Context, defineProcedure } from "../procedure.js";
import { containersToCollect, holderOf, ownCollectionNotice } from "./common/collections.js";

export const notifyCollection = defineProcedure("RSS01", (context) => {
  const { input, sender, store, send } = context;
  const before = ownCollectionNotice(context, input.billNumber);
  checkProcessType(context, before, { exists: "noticeExists", unknown: "noticeUnknown" });

  const isCancelled = input.processType === CANCEL;
  if (before && (isCancelled || before.addressee !== input.addressee)) {
    send.collectionNotice(before.addressee, { processType: CANCEL, ...before });
  }
  if (isCancelled) return store.collectionNotices.remove(input);

  checkContainers(context);
  const notice = store.collectionNotices.save({ notifier: sender.code, ...input });
  send.collectionNotice(notice.addressee, { processType: input.processType, ...notice });
});

function checkContainers(context: Context<"RSS01">): void {
  const { input, store, refuse, warn } = context;
  const ofBill = containersToCollect(context, input.billNumber);
  const isToYard = isYard(context, input.addressee);
  for (const [index, { containerNumber }] of input.containers.entries()) {
    if (!ofBill.includes(containerNumber)) refuse("containerOfOtherBill", index);
    if (!isToYard) continue;
    const { boundFor, storedAt } = store.containers.get({ containerNumber });
    if (boundFor) warn("containerOnTheRoad", index);
    else if (storedAt && holderOf(context, containerNumber) !== input.addressee) warn("containerElsewhere", index);
  }
}
