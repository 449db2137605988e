import type { Blocks } from "../../../generated/layouts.js";
import type { LoadingData } from "../../../store/loading-data/loading-data.js";
import { CORRECT, REGISTER } from "../../common/process-types.js";
import type { Context, Draft } from "../../procedure.js";
import { CONTAINER_SHIP } from "./registration.js";

type Recalling = Context<"ACL11" | "ACL12">;

/** Answers with the items of ACL01 or of ACL02, whichever fits the ship. */
export function sendRecalled(
  { input, sender, warn, send, pick }: Recalling,
  shipKind: string,
  values: Draft<Blocks["containerLoadingData"] & Blocks["conventionalLoadingData"]>,
): void {
  warn("aclSendAgain");
  const output = shipKind === CONTAINER_SHIP ? "recalledForContainers" : "recalledForConventional";
  send[output](sender.code, { ...values, ...pick("loadingDataKey", input) });
}

export function recallOwn(context: Recalling, data: LoadingData): void {
  sendRecalled(context, data.shipKind, { processType: data.provisional ? REGISTER : CORRECT, ...data.text, ...data });
}
