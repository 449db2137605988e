import type { Blocks, DischargeCall } from "../../../generated/layouts.js";
import type { DischargeApplication } from "../../../store/advance-filing/discharge-applications.js";
import { dayOf } from "../../../time/stamp.js";
import { checkActsForCarrier, checkOceanCarrier } from "../../common/carriers.js";
import { isInJapan } from "../../common/ports.js";
import { findVessel } from "../../common/vessels.js";
import type { Checking, Draft, Services } from "../../procedure.js";

export function checkDischargeCall(
  context: Checking<"otherCarrier" | "noAgency" | "houseCarrier" | "portNotInJapan">,
  call: DischargeCall,
): void {
  checkOceanCarrier(context, call.carrier);
  if (!isInJapan(call.dischargePort)) context.refuse("portNotInJapan");
  checkActsForCarrier(context, call);
}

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
