import { type Context, defineProcedure } from "../procedure.js";
import { CANCEL, REGISTER } from "../shared/process-types.js";
import { containersToCollect, holderOf, ownCollectionNotice } from "./collections.js";

export const notifyCollection = defineProcedure("RSS01", (context) => {
  const { input, sender, store, refuse, send } = context;
  const before = ownCollectionNotice(context, input.billNumber);
  if (before && input.processType === REGISTER) refuse("noticeExists");
  if (!before && input.processType !== REGISTER) refuse("noticeUnknown");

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
  const { input, store, registry, refuse, warn } = context;
  const ofBill = containersToCollect(context, input.billNumber);
  const isToYard = registry.users.get(input.addressee)?.role === "yard";
  for (const [index, { containerNumber }] of input.containers.entries()) {
    if (!ofBill.includes(containerNumber)) refuse("containerOfOtherBill", index);
    if (!isToYard) continue;
    const { boundFor, storedAt } = store.containers.get({ containerNumber });
    if (boundFor) warn("containerOnTheRoad", index);
    else if (storedAt && holderOf(context, containerNumber) !== input.addressee) warn("containerElsewhere", index);
  }
}
