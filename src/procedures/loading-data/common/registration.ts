import type { LoadingData } from "../../../store/loading-data/loading-data.js";
import { checkLoadingPort } from "../../booking/common/bookings.js";
import { CANCEL, checkProcessType } from "../../common/process-types.js";
import type { Context } from "../../procedure.js";
import { ownLoadingData, recipientsOf } from "./access.js";

export const [CONTAINER_SHIP, CONVENTIONAL_SHIP] = ["1", "2"];

/** What ACL01 and ACL02 have in common. `cargo` is what each has of its own. */
export function registerLoadingData(
  context: Context<"ACL01" | "ACL02">,
  shipKind: string,
  cargo: LoadingData["text"],
): void {
  const { input, sender, today, store, refuse, send, pick } = context;
  const { processType } = input;
  const before = ownLoadingData(context, input);
  checkProcessType(context, before, { exists: "loadingDataExists", unknown: "loadingDataUnknown" });
  if (before && before.shipKind !== shipKind) refuse("otherShipKind");
  const earlier = before ? recipientsOf(context, before) : [];
  if (before && processType === CANCEL) {
    store.loadingData.remove(before);
    send.loadingData(earlier, { processType, ...before.text, ...before });
    return;
  }

  checkLoadingPort(context, input.loadingPort);
  if (store.bookings.find(input)?.cancelledAt) refuse("bookingCancelled");
  const data = store.loadingData.save({
    registrant: sender.code,
    shipKind,
    corrections: before ? before.corrections + 1 : 0,
    updateDate: today,
    text: { ...pick("loadingDataParticulars", input), ...cargo },
    ...input,
  });
  send.loadingData([...earlier, ...recipientsOf(context, data)], { registrant: sender.code, ...input });
}
