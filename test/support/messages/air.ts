export const [AWB, AWB2] = ["99900000011", "99900000022"];

export const awbsOf = (...numbers) => numbers.map((awbNumber) => ({ awbNumber }));

/** For PKG, BIL and CHG, and for each child of HPK and CHS. */
export function consignment(awbNumber = AWB, changes = {}) {
  return { awbNumber, packages: "10", weight: "120.5", goods: "CAMERA PARTS", ...changes };
}

/** For OLT and OLT01: AWB, as import cargo, from the airport warehouse 1AAWH to 2AAWH. */
export function olt(changes = {}) {
  return { transportKind: "G", origin: "1AAWH", destination: "2AAWH", awbs: awbsOf(AWB), ...changes };
}

/** For PCH and ZAS. */
export const airState = (kind, changes = {}) => ({ processType: "9", kind, awbNumber: AWB, ...changes });

export const tzc = (awbNumber = AWB, changes = {}) => ({
  awbNumber,
  bondedArea: "1ATMP",
  permitEnd: "20260402",
  ...changes,
});

export function bin01(transportNumber, changes = {}) {
  return {
    transportNumber,
    startDate: "20260401",
    startTime: "0930",
    endDate: "20260401",
    endTime: "1000",
    ...changes,
  };
}

/** Registers HOUSE1 under AWB, unless `houses` names others. */
export function hch01(houses = [consignment("HOUSE1")], changes = {}) {
  return { masterAwbNumber: AWB, flight: "DM0101", flightDate: "31MAR", houses, ...changes };
}

/** Announces lots to the airport warehouse 1AAWH. */
export const cdb01 = (awbs = [consignment()], changes = {}) => ({ bondedArea: "1AAWH", awbs, ...changes });

/** From 1AAWH to 1AAW2, which are one site. */
export const kam = (changes = {}) => ({ origin: "1AAWH", destination: "1AAW2", awbs: awbsOf(AWB), ...changes });
