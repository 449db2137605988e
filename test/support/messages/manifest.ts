import { container, goods, parties } from "./cargo.js";

export const call = { vessel: "DEMO1", dischargePort: "JPTYO" };

const heading = { ...call, voyage: "001E", carrier: "DEMO", arrivalDate: "20260406", operator: "1ACYD" };

export function mfr(changes = {}) {
  const bill = { loadingPort: "KRPUS", billNumber: "DEMO0001", ...parties, ...goods };
  return { ...heading, ...bill, containers: [container(1)], ...changes };
}

/** An MFR of empty containers. */
export function empties(serials, changes = {}) {
  return { ...heading, containers: serials.map((serial) => container(serial, { emptyOrFull: "4" })), ...changes };
}

export function dmf(changes = {}) {
  return { ...call, carrier: "DEMO", arrivalDate: "20260406", ...changes };
}

export function imi(inquiryType, changes = {}) {
  return { inquiryType, ...call, ...changes };
}

export function mfa(changes = {}) {
  return { ...call, carrier: "DEMO", billNumber: "DEMO0001", ...changes };
}

export function mfi(changes = {}) {
  return { ...call, carrier: "DEMO", voyage: "001E", operator: "1ACYD", ...changes };
}

export function cmc(changes = {}) {
  return { ...call, carrier: "DEMO", previousOperator: "1ACYD", operator: "1ACY2", ...changes };
}
