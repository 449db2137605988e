import { containerNumber } from "./cargo.js";
import { call } from "./manifest.js";

/** The number of the first container list of a centre. */
export const FIRST_LIST = "21000000010";

/** Bonded work at office 1A, from its closing on the tests' first day until 20:00. Send it in office hours. */
export function osa(changes = {}) {
  return { requestType: "B", customsOffice: "1A", endDate: "20260401", endTime: "2000", ...changes };
}

const numbersOf = (serials) => serials.map((serial) => containerNumber(serial));

export function dcl01(serials, changes = {}) {
  const heading = { processType: "9", ...call, carrier: "DEMO", operator: "1ACYD" };
  return { ...heading, containerNumbers: numbersOf(serials), ...changes };
}

/** A DCL01 that adds (2) to the first list or removes (3) from it. */
export function dcl01Change(processType, serials) {
  return { processType, listNumber: FIRST_LIST, containerNumbers: numbersOf(serials) };
}

export function dcl02(changes = {}) {
  return { listNumber: FIRST_LIST, ...changes };
}

export function dcx(...changes) {
  return { listNumber: FIRST_LIST, changes };
}

const details = { containerSize: "22", containerType: "RT", convention: "2" };

export const correction = (serial) => ({ changeType: "5", containerNumber: containerNumber(serial), ...details });

export const deletion = (serial) => ({ changeType: "1", containerNumber: containerNumber(serial) });

export function renumbering(serial, newSerial) {
  return { ...correction(serial), changeType: "4", newContainerNumber: containerNumber(newSerial) };
}
