import { containerNumber } from "./cargo.js";

export const billsOf = (...billNumbers) => billNumbers.map((billNumber) => ({ billNumber }));

/** Declares DEMO0001 from the yard 1ACYD to the warehouse 1AWHS, at once. `startMoment: "I"` waits for its discharge. */
export function olc(changes = {}) {
  const route = { origin: "1ACYD", destination: "1AWHS", transportMode: "31", purpose: "SHI" };
  const transportKind = changes.blanketApproval ? "" : "NR";
  return { processType: "9", transportKind, ...route, bills: billsOf("DEMO0001"), ...changes };
}

export const cancelOlc = (transportNumber) => ({ processType: "1", transportNumber });

/** Carries out container 1, or the conventional B/L that `billNumber` names. */
export function cyo(changes = {}) {
  const load = changes.billNumber ? {} : { containerNumber: containerNumber(1) };
  return { processType: "9", carryOutDate: "20260401", ...load, ...changes };
}

export const cancelCyo = (changes = {}) => cyo({ processType: "1", carryOutDate: "", ...changes });

/** The number of the first transport of a centre. */
export const FIRST_TRANSPORT = "41000000010";

/** OLA's items are OLC's, without the function and the moment. */
export function ola(changes = {}) {
  const { processType: _, ...particulars } = olc(changes);
  return particulars;
}

export const olc20 = (startMoment = "", transportNumber = FIRST_TRANSPORT) => ({ transportNumber, startMoment });

/** Carries DEMO0001 out of the sender's warehouse. */
export const boa = (changes = {}) => cyo({ billNumber: "DEMO0001", ...changes });

/** For CET, SAT, OLC11 and OLA11. */
export const byTransport = (transportNumber = FIRST_TRANSPORT) => ({ transportNumber });

/** Corrects the first transport, unless `processType` is 3, which extends it, or 1. */
export const sot = (changes = {}) => ({ processType: "5", ...byTransport(), ...changes });
export const cancelSot = (transportNumber = FIRST_TRANSPORT) => sot({ processType: "1", transportNumber });
