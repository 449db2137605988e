import { containerNumber } from "./cargo.js";
import { call, dmf } from "./manifest.js";

const period = { startDate: "20260401", startTime: "0800", endDate: "20260401", endTime: "0930" };

export function pki(changes = {}) {
  return { ...period, ...call, carrier: "DEMO", ...changes };
}

/** Each unit is a container's serial, a conventional B/L's number, or the unit's items. */
export function pkk(units = [1], changes = {}) {
  const itemsOf = (unit) => {
    if (typeof unit === "number") return { containerNumber: containerNumber(unit) };
    return typeof unit === "string" ? { billNumber: unit } : unit;
  };
  return { ...period, ...call, units: units.map(itemsOf), ...changes };
}

/** A unit of PKK with an accident, of which customs is told unless the flag is M. */
export function damaged(unit, accidentFlag = "Z") {
  return { ...pkk([unit]).units[0], accidentFlag, accidentCodes: ["BROKN"] };
}

export const pid = dmf;

/** The rows of an error notice, such as `"DEMU0000015 DEMO0001 E9010"`. */
export function errorsIn(reply, code = "SZZ1540") {
  return (reply.one(code).errors ?? []).map(({ containerNumber: container, billNumber, resultCode }) =>
    [container, billNumber, resultCode.slice(0, 5)].filter(Boolean).join(" "),
  );
}
