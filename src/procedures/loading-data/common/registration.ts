import type { LoadingData } from "../../../store/loading-data/loading-data.js";
import { checkLoadingPort } from "../../booking/common/bookings.js";
import { CANCEL, REGISTER } from "../../common/process-types.js";
import type { Context } from "../../procedure.js";
import { ownLoadingData, recipientsOf } from "./access.js";

type Registering = Context<"ACL01" | "ACL02">;

export const [CONTAINER_SHIP, CONVENTIONAL_SHIP] = ["1", "2"];
const PROVISIONAL = "8";

/** What ACL01 and ACL02 have in common. `cargo` is what each has of its own. */
export function registerLoadingData(context: Registering, shipKind: string, cargo: LoadingData["text"]): void {
  const { input, sender, today, store, refuse, send, pick } = context;
  const { processType } = input;
  if (input.loadingPort) checkLoadingPort(context, input.loadingPort);
  const before = replacedData(context);
  if (before && before.shipKind !== shipKind) refuse("otherShipKind");
  const earlier = before ? recipientsOf(context, before) : [];
  if (before) store.loadingData.remove(before);
  if (before && processType === CANCEL) {
    send.loadingData(earlier, { processType, ...before.text, ...before });
    return;
  }

  if (store.bookings.find(input)?.cancelledAt) refuse("bookingCancelled");
  const data = store.loadingData.insert({
    registrant: sender.code,
    shipKind,
    provisional: processType === PROVISIONAL,
    corrections: before && !before.provisional ? before.corrections + 1 : 0,
    updateDate: today,
    text: { ...pick("loadingDataParticulars", input), ...cargo },
    ...input,
  });
  const heading = { registrant: sender.code, processType: before?.provisional ? REGISTER : processType };
  send.loadingData([...earlier, ...recipientsOf(context, data)], { ...input, ...heading });
}

/** A registration replaces nothing but provisional data. In the table of 0.1.0 the voyage is no part of the key. */
function replacedData(context: Registering): LoadingData | undefined {
  const { input, store, earlierTable, refuse } = context;
  const isByNumbers = earlierTable && !store.loadingData.find(input);
  const before = ownLoadingData(context, isByNumbers ? { ...input, vessel: "", voyage: "", loadingPort: "" } : input);
  const isNew = input.processType === REGISTER || input.processType === PROVISIONAL;
  if (isNew && before && !before.provisional) refuse("loadingDataExists");
  if (!isNew && !before) refuse("loadingDataUnknown");
  return before;
}
