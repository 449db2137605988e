import type { CustomsOffice } from "../../registry/schema.js";
import type { Work } from "../../store/common/overtime-requests.js";
import { isOpen, nextOpening } from "../../time/calendar.js";
import { addMinutes, dayOf, timeOf } from "../../time/stamp.js";
import { requestOvertime } from "../common/office-hours.js";
import { type Context, defineProcedure } from "../procedure.js";

const WORK_OF_TYPE: Record<string, Work> = {
  A: "clearance",
  B: "bonded",
  C: "surveillance",
  D: "unaccompanied",
  E: "clearance",
  F: "unaccompanied",
};
const SENT_AT_ANY_TIME = ["E", "F"];

export const requestOutOfHoursWork = defineProcedure("OSA", (context) => {
  const { input, now, today, registry, refuse } = context;
  const [office, work] = [registry.customsOffices.get(input.customsOffice), WORK_OF_TYPE[input.requestType]];
  if (!office || !work) throw new Error("The layout has let an unknown office or type pass");
  checkOfficeTakes(context, office, work);
  if (!isOpen(office, now) && !SENT_AT_ANY_TIME.includes(input.requestType)) refuse("officeClosed");

  // Adding no minutes turns a closing at 2400 into the next day's 0000.
  const earliest = isOpen(office, now) ? addMinutes(today + office.closes, 0) : now;
  if (isOpen(office, earliest)) refuse("officeStaysOpen");
  const opening = nextOpening(office, now);
  const startsAt = input.startDate + input.startTime || earliest;
  const endsAt = input.endDate + input.endTime;
  if (isOpen(office, startsAt) || nextOpening(office, startsAt) !== opening) refuse("startOutsideClosure");
  if (endsAt <= startsAt || endsAt <= now) refuse("endsTooEarly");
  if (endsAt > opening) refuse("endsAfterOpening");

  const { requestNumber } = requestOvertime(context, office, work, { startsAt, endsAt });
  return { requestNumber, startDate: dayOf(startsAt), startTime: timeOf(startsAt) };
});

/** Declarations reach an office through its bonded areas, surveillance through its ports, and bonded work through either. */
function checkOfficeTakes({ registry, refuse }: Context<"OSA">, { code, ports }: CustomsOffice, work: Work): void {
  const hasArea = [...registry.bondedAreas.values()].some(({ office }) => office === code);
  const hasPort = ports.length > 0;
  if (work === "surveillance") {
    if (!hasPort) refuse("noSurveillanceWork");
  } else if (work === "bonded") {
    if (!hasArea && !hasPort) refuse("noBondedWork");
  } else if (!hasArea) {
    refuse("noDeclarationWork");
  }
}
