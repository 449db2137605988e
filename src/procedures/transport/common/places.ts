import type { CustomsOffice } from "../../../registry/schema.js";
import { isInJapan } from "../../common/ports.js";
import type { Services } from "../../procedure.js";

/** A transport starts and ends at a bonded area, or at the ship's side, which a Japanese port stands for. */
export function isShipside({ registry }: Services, place: string): boolean {
  return !registry.bondedAreas.has(place) && isInJapan(place) && registry.has("ports", place);
}

export function isPlace(context: Services, place: string): boolean {
  return context.registry.bondedAreas.has(place) || isShipside(context, place);
}

export function nameOfPlace({ registry }: Services, place: string): string | undefined {
  return (registry.bondedAreas.get(place) ?? registry.entry("ports", place))?.name;
}

export function officeOverPlace({ registry }: Services, place: string): CustomsOffice | undefined {
  return registry.officeOverArea(place) ?? registry.officeOverPort(place);
}

/** Nobody manages the ship's side, or an area that does not take part in the system. */
export function managerOf({ registry }: Services, place: string): string | undefined {
  return registry.bondedAreas.get(place)?.manager;
}
