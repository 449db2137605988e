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
