import type { AirRoute } from "../../../generated/layouts.js";
import type { AwbKey } from "../../../store/air/awbs.js";
import type { Services } from "../../procedure.js";

const KINDS = { G: "import", R: "reshipment", T: "seaToAir" } as const;
type CargoKind = (typeof KINDS)[keyof typeof KINDS];

/** The layout lets no other code pass. */
export const kindOf = (route: AirRoute): CargoKind => KINDS[route.transportKind as keyof typeof KINDS];

export function awbOn(route: AirRoute, { awbNumber }: Pick<AwbKey, "awbNumber">): AwbKey {
  return { side: kindOf(route) === "import" ? "import" : "export", awbNumber };
}

/** An individual or specified transport is only registered: customs approves nothing. */
export const isDeclaration = (route: AirRoute): boolean => !route.blanketApproval && !route.specified;

/** 他所蔵置場所 */
export function isStoragePlace({ registry }: Services, area: string): boolean {
  return registry.bondedAreas.get(area)?.needsPermit ?? false;
}

/** システム内: somebody can carry in there. */
export function isInSystem(context: Services, area: string): boolean {
  return Boolean(context.registry.bondedAreas.get(area)?.manager) || isStoragePlace(context, area);
}

/** 同一許可保税蔵置場, or one 総合保税地域: cargo moves between its places without a transport. */
export function isWithinSite({ registry }: Services, route: Pick<AirRoute, "origin" | "destination">): boolean {
  const [from, to] = [route.origin, route.destination].map((area) => registry.bondedAreas.get(area)?.site);
  return from !== undefined && from === to;
}
