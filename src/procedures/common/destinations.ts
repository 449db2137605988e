import type { Destinations } from "../../generated/layouts.js";
import type { Checking, Services, Warn } from "../procedure.js";

type Place = "deliveryPlace" | "finalDestination";

/**
 * A known place takes its registered name. An unknown one is an error, but for temporarily landed cargo, where it becomes
 * its country and ZZZ.
 */
export function resolveDestinations(
  { registry, refuse, warn }: Checking<`${Place}Unknown`> & { warn: Warn<`${Place}Replaced`> },
  items: Destinations & { readonly temporaryLanding: string },
  index?: number,
): Destinations {
  const resolve = (place: Place): string => {
    const code = items[place];
    if (!code || registry.has("ports", code)) return code;
    const country = code.slice(0, 2);
    if (!items.temporaryLanding || !registry.has("countries", country)) refuse(`${place}Unknown`, index);
    warn(`${place}Replaced`, index);
    return `${country}ZZZ`;
  };
  return {
    deliveryPlace: resolve("deliveryPlace"),
    finalDestination: resolve("finalDestination"),
    ...placeNamesOf({ registry }, items),
  };
}

export function placeNamesOf(
  { registry }: Pick<Services, "registry">,
  items: Destinations,
): Record<`${Place}Name`, string> {
  const nameOf = (place: Place): string => registry.entry("ports", items[place])?.name ?? items[`${place}Name`];
  return { deliveryPlaceName: nameOf("deliveryPlace"), finalDestinationName: nameOf("finalDestination") };
}
