import type { LoadingData, LoadingDataKey } from "../../../store/loading-data/loading-data.js";
import { sellsSpace } from "../../booking/common/bookings.js";
import type { Checking, Services } from "../../procedure.js";

const VOYAGE = ["vessel", "voyage", "loadingPort"] as const;

/** The data that a key names when its voyage may be left blank. Of several, those that the sender can use count. */
export function namedLoadingData(
  { store, refuse }: Checking<"loadingDataAmbiguous">,
  key: LoadingDataKey,
  isUsable: (data: LoadingData) => boolean,
): LoadingData | undefined {
  const named = store.loadingData
    .numbered(key)
    .filter((data) => VOYAGE.every((item) => !key[item] || key[item] === data[item]));
  const usable = named.filter(isUsable);
  if (usable.length > 1) refuse("loadingDataAmbiguous");
  return usable[0] ?? named[0];
}

/** The data that a key names, if there is any. Only its registrant may recall or change it. */
export function ownLoadingData(
  context: Checking<"otherRegistrant" | "loadingDataAmbiguous">,
  key: LoadingDataKey,
): LoadingData | undefined {
  const isOwn = ({ registrant }: LoadingData): boolean => registrant === context.sender.code;
  const data = namedLoadingData(context, key, isOwn);
  if (data && !isOwn(data)) context.refuse("otherRegistrant");
  return data;
}

export function recipientsOf({ store, registry }: Services, data: LoadingData): (string | undefined)[] {
  if (data.provisional) return [];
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
  if (sender.code === data.registrant) return true;
  return !data.provisional && (sellsSpace(context, sender, data) || recipientsOf(context, data).includes(sender.code));
}
