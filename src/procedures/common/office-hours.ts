import type { CustomsOffice } from "../../registry/schema.js";
import type { Overtime, OvertimeRequest, Work } from "../../store/common/overtime-requests.js";
import { isOpen, nextOpening } from "../../time/calendar.js";
import { dayOf, timeOf } from "../../time/stamp.js";
import type { Checking, Sending, Services } from "../procedure.js";

type RequestRule = "overtimeUnrequested" | "outsideRequestedHours";
type Requesting = Sending<{ overtimeRequest: "SZZ172" }>;

/** The value of `overtimeFlag` that makes the request with the message. */
const REQUEST_ALONGSIDE = "B";

/** While the office is closed, a request of the sender's must cover this work now. Tells whether it is closed. */
export function checkOfficeHours(context: Checking<RequestRule>, office: CustomsOffice, work: Work): boolean {
  const { now, store, refuse } = context;
  if (isOpen(office, now)) return false;
  const overtime = overtimeOf(context, office, work);
  if (!store.overtimeRequests.hasAny(overtime)) refuse("overtimeUnrequested");
  if (!store.overtimeRequests.covers(overtime, now)) refuse("outsideRequestedHours");
  return true;
}

/** The office is open, or a request of the sender's keeps it at this work now. */
export function isOfficeAtWork(context: Services, office: CustomsOffice, work: Work): boolean {
  const { now, store } = context;
  return isOpen(office, now) || store.overtimeRequests.covers(overtimeOf(context, office, work), now);
}

/** As `checkOfficeHours`, for a message with an `overtimeFlag`, which may make the request itself, to last until the office opens. */
export function checkOrRequestOvertime(
  context: Checking<RequestRule | "overtimeFlagMissing"> & Requesting,
  office: CustomsOffice,
  work: Work,
  overtimeFlag: string,
): boolean {
  const { now, store, refuse } = context;
  if (isOpen(office, now)) return false;
  if (!overtimeFlag) refuse("overtimeFlagMissing");
  if (overtimeFlag === REQUEST_ALONGSIDE && !store.overtimeRequests.covers(overtimeOf(context, office, work), now)) {
    requestOvertime(context, office, work, { startsAt: now, endsAt: nextOpening(office, now) });
  }
  return checkOfficeHours(context, office, work);
}

/** Files a request of the sender's, and tells the office. */
export function requestOvertime(
  context: Requesting,
  office: CustomsOffice,
  work: Work,
  { startsAt, endsAt }: Pick<OvertimeRequest, "startsAt" | "endsAt">,
): OvertimeRequest {
  const { procedure, sender, store, send } = context;
  const requestNumber = store.counters.issue("overtimeRequest");
  const request = store.overtimeRequests.insert({
    ...overtimeOf(context, office, work),
    requestNumber,
    startsAt,
    endsAt,
  });
  send.overtimeRequest(office.user, {
    ...request,
    applicantName: sender.name,
    requestedWith: procedure,
    work: WORK_CODES[work],
    startDate: dayOf(startsAt),
    startTime: timeOf(startsAt),
    endDate: dayOf(endsAt),
    endTime: timeOf(endsAt),
  });
  return request;
}

const WORK_CODES: Record<Work, string> = { clearance: "A", bonded: "B", surveillance: "C", unaccompanied: "D" };

function overtimeOf({ sender }: Services, office: CustomsOffice, work: Work): Overtime {
  return { applicant: sender.code, customsOffice: office.code, work };
}
