import { containerNumber } from "./cargo.js";

/** So many cartons of 10 kg, in the containers of these serials. */
export function part(packages, serials = [], changes = {}) {
  const quantities = {
    packages: String(packages),
    packageUnit: "CT",
    grossWeight: String(packages * 10),
    weightUnit: "KGM",
  };
  const containers = serials.length > 0 ? { containerNumbers: serials.map((serial) => containerNumber(serial)) } : {};
  return { ...quantities, ...containers, ...changes };
}

/** An ordinary split of DEMO0001 in two, both in container 1. */
export function chj(changes = {}) {
  return {
    processType: "9",
    splitKind: "A",
    billNumber: "DEMO0001",
    parts: [part(60, [1]), part(40, [1])],
    ...changes,
  };
}

/** Splits off 30 cartons that have reached 1AWHS. `changes` are the part's. */
export function earlyChj(changes = {}) {
  return chj({ splitKind: "B", parts: [part(30, [], { bondedArea: "1AWHS", ...changes })] });
}

export function dispersedChj(areas = ["1ACYD", "1AWHS"]) {
  return chj({ splitKind: "C", parts: areas.map((bondedArea) => part(50, [], { bondedArea })) });
}

/** The number of the first handling of a centre. */
export const FIRST_HANDLING = "43000000010";

export const cancelChj = (handlingNumber = FIRST_HANDLING) => ({ processType: "1", handlingNumber });

/** Sorts DEMO0001 in two at 1ACYD. `partCount: "0"` takes the second part out instead. */
export function shs(changes = {}) {
  const period = { startDate: "20260401", endDate: "20260401" };
  return {
    partCount: "2",
    bondedArea: "1ACYD",
    ...period,
    billNumber: "DEMO0001",
    parts: [part(60), part(40)],
    ...changes,
  };
}

export const zmv = (serial = 1, bondedArea = "1AWHS") => ({ containerNumber: containerNumber(serial), bondedArea });
