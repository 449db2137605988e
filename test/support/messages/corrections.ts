import { containerNumber } from "./cargo.js";
import { call, mfr } from "./manifest.js";

/** For CMF01 and CMF02. */
export const correction = (changes = {}) => mfr({ processType: "5", ...changes });
export const addition = (changes = {}) => mfr({ processType: "2", ...changes });

export function removal(changes = {}) {
  return {
    processType: "1",
    deletionReason: "4",
    ...call,
    carrier: "DEMO",
    operator: "1ACYD",
    billNumber: "DEMO0001",
    ...changes,
  };
}

/** For CMF11 and CMF12: a B/L number, or the serials of empty containers. */
export function recall(what = "DEMO0001", changes = {}) {
  const containers = Array.isArray(what) && what.map((serial) => ({ containerNumber: containerNumber(serial) }));
  return { ...call, carrier: "DEMO", ...(containers ? { containers } : { billNumber: what }), ...changes };
}

export const nextCall = { vessel: "DEMO2", carrier: "DEMO", dischargePort: "JPYOK" };

export function cmf03(changes = {}) {
  return { processType: "9", ...nextCall, voyage: "F01", billNumber: "DEMO0001", operator: "2ACYD", ...changes };
}
