import { customsAtPort } from "../common/customs.js";
import { type Context, defineProcedure } from "../procedure.js";
import { applicationValues, checkDischargeCall } from "./common/discharge-applications.js";

export const applyForDischarge = defineProcedure("DNC", (context) => {
  const { input, sender, now, store, refuse, send, pick } = context;
  checkDischargeCall(context, input);
  checkPlan(context);
  const suspensions = store.advanceNotices.atCall(input).filter(({ noticeCode }) => noticeCode === "SPD");
  const suspended = new Map(suspensions.map((notice) => [notice.billNumber, notice]));
  for (const [index, billNumber] of input.billNumbers.entries()) {
    if (!billNumber) continue;
    const notice = suspended.get(billNumber) ?? refuse("notSuspended", index);
    if (notice.applicationNumber) refuse("alreadyApplied", index);
  }

  const billNumbers = input.billNumbers.filter(Boolean);
  const applicationNumber = store.counters.issue("dischargeApplication");
  const application = store.dischargeApplications.insert({
    ...pick("dischargeCall", input),
    applicationNumber,
    applicant: sender.code,
    appliedAt: now,
    text: pick("dischargePlan", input),
  });
  for (const billNumber of billNumbers) store.advanceNotices.update({ billNumber }, { applicationNumber });
  send.application(customsAtPort(context, input.dischargePort), {
    ...applicationValues(context, application),
    billNumbers,
  });
  return { applicationNumber };
});

function checkPlan({ input, refuse }: Context<"DNC">): void {
  const { arrivalDate, arrivalTime, startDate, startTime, endDate, endTime } = input;
  if (isBefore(startDate, startTime, arrivalDate + arrivalTime)) refuse("startsBeforeArrival");
  if (endDate && isBefore(endDate, endTime, startDate + startTime)) refuse("endsBeforeStart");
}

/** A day with no time is before a moment only if the whole of it is. */
function isBefore(day: string, time: string, moment: string): boolean {
  return day + (time || "2359") < moment;
}
