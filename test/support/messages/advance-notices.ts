/** A CDN01 that places a notice. */
export function placing(noticeCode, billNumber = "DEMO0001", changes = {}) {
  return { processType: "9", billNumber, noticeCode, ...changes };
}

/** A CDN01 that lifts a notice. */
export function lifting(noticeCode, billNumber = "DEMO0001", changes = {}) {
  return placing(noticeCode, billNumber, { processType: "1", ...changes });
}

export const dischargeCall = { vessel: "DEMO1", voyage: "001E", carrier: "DEMO", dischargePort: "JPTYO" };

export function dnc(changes = {}) {
  const plan = { arrivalDate: "20260406", arrivalTime: "0800", startDate: "20260406" };
  return { processType: "9", ...dischargeCall, ...plan, billNumbers: ["DEMO0001"], ...changes };
}
