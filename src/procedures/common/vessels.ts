import type { Cargo } from "../../store/common/cargo.js";
import type { Vessel } from "../../store/common/vessels.js";
import type { Checking, Services } from "../procedure.js";

/** The vessel code that stands for "some vessel". */
export const UNKNOWN_VESSEL = "9999";

/** A vessel that the registry lists or VBX has registered. */
export function findVessel(
  { store, registry }: Pick<Services, "store" | "registry">,
  vessel: string,
): Omit<Vessel, "vessel"> | undefined {
  return registry.vessels.get(vessel) ?? store.vessels.find({ vessel });
}

/** 積載予定船舶: it may be blank, or not be decided yet. */
export function checkPlannedVessel(context: Checking<"vesselUnknown">, vessel: string): void {
  if (vessel && vessel !== UNKNOWN_VESSEL && !findVessel(context, vessel)) context.refuse("vesselUnknown");
}

/** Cargo from outside the system may have come on a vessel that has a name but no code. So did its houses and parts. */
export function vesselNameOf(context: Services, cargo: Cargo): string {
  const { store } = context;
  const outside = store.outsideArrivals.find(cargo);
  const billNumber = store.splitChildren.find(cargo)?.parentBillNumber ?? store.houses.find(cargo)?.masterBillNumber;
  const source = !outside && billNumber ? store.cargo.find({ billNumber }) : undefined;
  if (source?.vessel === cargo.vessel) return vesselNameOf(context, source);
  return outside?.vesselName || (findVessel(context, cargo.vessel)?.name ?? "");
}

/** The items of the voyage that brought some cargo, which its houses and parts take over. */
export function voyageOf(cargo: Cargo): Partial<Cargo> {
  const { vessel, voyage, carrier, loadingPort, dischargePort, dischargePortSuffix, operator, arrivalDate } = cargo;
  return { vessel, voyage, carrier, loadingPort, dischargePort, dischargePortSuffix, operator, arrivalDate };
}
