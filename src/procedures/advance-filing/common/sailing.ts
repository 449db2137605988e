import type { Sailing } from "../../../generated/layouts.js";
import { checkOceanCarrier } from "../../common/carriers.js";
import { isUnlisted } from "../../common/ports.js";
import { findVessel, UNKNOWN_VESSEL } from "../../common/vessels.js";
import type { Checking, Services } from "../../procedure.js";

interface Names {
  readonly vesselName: string;
  readonly vesselNationality: string;
  readonly loadingPortName: string;
}

export function isSameSailing(one: Sailing, other: Sailing): boolean {
  const keys = ["vessel", "voyage", "carrier", "loadingPort", "loadingPortSuffix"] as const;
  return keys.every((key) => one[key] === other[key]);
}

/** A vessel or a port that the centre does not know must be named by the filer. */
export function checkSailing(
  context: Checking<"vesselCodeReserved" | "houseCarrier" | "vesselUndescribed" | "portUnnamed">,
  sailing: Sailing & Names,
): void {
  const { refuse } = context;
  if (sailing.vessel === UNKNOWN_VESSEL) refuse("vesselCodeReserved");
  checkOceanCarrier(context, sailing.carrier);
  const { vesselName, vesselNationality } = namesOf(context, sailing);
  if (!vesselName || !vesselNationality) refuse("vesselUndescribed");
  if (isUnlisted(sailing.loadingPort) && !sailing.loadingPortName) refuse("portUnnamed");
}

/** What is registered wins over what was sent. */
export function namesOf(context: Services, sailing: Sailing & Names): Names {
  const vessel = findVessel(context, sailing.vessel);
  return {
    vesselName: vessel?.name ?? sailing.vesselName,
    vesselNationality: vessel?.nationality ?? sailing.vesselNationality,
    loadingPortName: context.registry.entry("ports", sailing.loadingPort)?.name ?? sailing.loadingPortName,
  };
}
