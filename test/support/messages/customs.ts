import { containerNumber } from "./cargo.js";

/** A container's serial or a B/L number, as the items of DMC. */
export function subject(unit = "DEMO0001") {
  return typeof unit === "number" ? { containerNumber: containerNumber(unit) } : { billNumber: unit };
}

/** For ZHD, ZCP, ZMH and ZAQ: `place()` is for DEMO0001, `place(1)` for container 1. */
export const place = (unit = "DEMO0001", changes = {}) => ({ processType: "9", ...subject(unit), ...changes });
export const lift = (unit = "DEMO0001", changes = {}) => place(unit, { processType: "1", ...changes });

/** For PSH, PAI, PAK and ZST: `placeKind("IMP")`, `placeKind("EXC", 1)`. */
export const placeKind = (kind, unit = "DEMO0001", changes = {}) => place(unit, { kind, ...changes });
export const liftKind = (kind, unit = "DEMO0001") => lift(unit, { kind });

export function ida(changes = {}) {
  return { kind: "C", billNumber: "DEMO0001", bondedArea: "1ACYD", dischargePort: "JPTYO", ...changes };
}

/** The number of the first import declaration of a centre. */
export const FIRST_DECLARATION = "31000000010";

export const idc = (condition = "", declarationNumber = FIRST_DECLARATION) => ({ declarationNumber, condition });

/** The broker sends IDA, then IDC with a condition: blank, I, Z, U or G. `changes` are IDA's. Gives IDC's reply. */
export function declareImport(centre, condition = "", changes = {}) {
  const { declarationNumber } = centre.accepts("1ABRK", "IDA", ida(changes)).items;
  return centre.accepts("1ABRK", "IDC", idc(condition, declarationNumber));
}

/** Declares cargo that has not been carried in, by way of a preliminary declaration. */
export function declareImportEarly(centre, changes = {}) {
  const { declarationNumber } = declareImport(centre, "Z", changes).items;
  return centre.accepts("1ABRK", "IDC", idc("", declarationNumber));
}
