import type { Blocks } from "../../../generated/layouts.js";
import type { Context, Draft } from "../../procedure.js";
import { CONTAINER_SHIP } from "./registration.js";

/** Answers with the items of ACL01 or of ACL02, whichever fits the ship. */
export function sendRecalled(
  { input, sender, warn, send }: Context<"ACL11" | "ACL12">,
  shipKind: string,
  values: Draft<Blocks["containerLoadingData"] & Blocks["conventionalLoadingData"]>,
): void {
  warn("aclSendAgain");
  const output = shipKind === CONTAINER_SHIP ? "recalledForContainers" : "recalledForConventional";
  send[output](sender.code, { ...values, ...input });
}
