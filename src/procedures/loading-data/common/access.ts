import type { LoadingData, LoadingDataKey } from "../../../store/loading-data/loading-data.js";
import { sellsSpace } from "../../booking/common/bookings.js";
import type { Checking, Services } from "../../procedure.js";

/** The data under a key, if there is any. Only its registrant may recall or change it. */
export function ownLoadingData(
  { sender, store, refuse }: Checking<"otherRegistrant">,
  key: LoadingDataKey,
): LoadingData | undefined {
  const data = store.loadingData.find(key);
  if (data && data.registrant !== sender.code) refuse("otherRegistrant");
  return data;
}

export function recipientsOf({ store, registry }: Services, data: LoadingData): (string | undefined)[] {
  const booking = store.bookings.find(data);
  return [
    registry.userOfCarrier(data.carrier)?.code,
    booking?.loadingYard,
    booking?.receiptYard,
    ...data.notifiedUsers,
  ];
}

export function maySee(context: Services, data: LoadingData): boolean {
  const { sender } = context;
  return sellsSpace(context, sender, data) || [data.registrant, ...recipientsOf(context, data)].includes(sender.code);
}
