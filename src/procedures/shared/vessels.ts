import type { Cargo } from "../../store/cargo.js";
import type { Vessel } from "../../store/vessels.js";
import type { Services } from "../procedure.js";

/** The vessel code that stands for "some vessel". */
export const UNKNOWN_VESSEL = "9999";

/** A vessel that the registry lists or VBX has registered. */
export function findVessel(
  { store, registry }: Pick<Services, "store" | "registry">,
  vessel: string,
): Omit<Vessel, "vessel"> | undefined {
  return registry.vessels.get(vessel) ?? store.vessels.find({ vessel });
}

/** Cargo from outside the system may have come on a vessel that has a name but no code. */
export function vesselNameOf(context: Services, cargo: Cargo): string {
  return context.store.outsideArrivals.find(cargo)?.vesselName || (findVessel(context, cargo.vessel)?.name ?? "");
}
