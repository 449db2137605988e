import type { ContainerRecord } from "../../../store/common/containers.js";
import type { ExportContainer } from "../../../store/export/export-containers.js";
import { checkUnmarked } from "../../common/marks.js";
import { accessTo } from "../../common/storage-places.js";
import type { Context } from "../../procedure.js";

export type VannedContainer = ContainerRecord & ExportContainer;

/** The input's container, if the sender may still change its vanning. */
export function changeableVanning(context: Context<"VAD" | "VAD11" | "VAA" | "VAA11" | "VAC">): VannedContainer {
  const { input, sender, store, refuse } = context;
  const record = store.containers.find(input);
  const vanning = store.exportContainers.find(input);
  if (record?.kind !== "export" || record.deleted || !vanning?.vanningPlace) return refuse("notVanned");
  if (vanning.vanner !== sender.code && !accessTo(context, vanning.vanningPlace)) refuse("otherVanner");
  if (!record.storedAt && !record.boundFor) refuse("containerLoaded");
  checkUnmarked(context, record.containerNumber, ["containerOnHold"]);
  return { ...record, ...vanning };
}
