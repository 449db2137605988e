import type { Blocks } from "../../generated/layouts.js";
import type { DischargeApplication } from "../../store/discharge-applications.js";
import { dayOf } from "../../time/stamp.js";
import type { Draft, Services } from "../procedure.js";
import { findVessel } from "../shared/vessels.js";

/** An application under the keys that outputs use for it. */
export function applicationValues(
  context: Services,
  application: DischargeApplication,
): Draft<Blocks["dischargeApplicationHeading"]> {
  const office = context.registry.officeOverPort(application.dischargePort);
  return {
    ...application.text,
    ...application,
    customsOffice: office?.code,
    officeName: office?.name,
    applicationDate: dayOf(application.appliedAt),
    vesselName: findVessel(context, application.vessel)?.name,
  };
}
