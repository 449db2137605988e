import { findVessel, UNKNOWN_VESSEL } from "../../common/vessels.js";
import type { Context } from "../../procedure.js";

type Planning = Context<"CYA" | "CYC">;

export function checkPlannedVessel(context: Planning): void {
  const { vessel } = context.input;
  if (vessel && vessel !== UNKNOWN_VESSEL && !findVessel(context, vessel)) context.refuse("vesselUnknown");
}

/** Keeps the vessel and voyage that the yard expects to load a container on. */
export function planVoyage({ input, store }: Planning): void {
  const { containerNumber, vessel, voyage } = input;
  store.containers.update({ containerNumber }, { vessel });
  store.exportContainers.save({ containerNumber, voyage });
}
