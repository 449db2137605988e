import { container, goods, parties } from "./cargo.js";

export const sailing = { vessel: "DEMO1", voyage: "001E", carrier: "DEMO", loadingPort: "KRPUS" };

const filing = {
  processType: "9",
  ...sailing,
  plannedDepartureDate: "20260403",
  plannedDepartureTime: "1800",
  gmtOffset: "+0900",
  dischargePort: "JPTYO",
  arrivalDate: "20260406",
  ...parties,
  ...goods,
};

export function amr(changes = {}) {
  return { ...filing, billNumber: "DEMO0001", containers: [container(1)], ...changes };
}

export function ahr(changes = {}) {
  const { convention: _, ...box } = container(1);
  return { ...filing, masterBillNumber: "DEMO0001", houseBillNumber: "DEMH0001", containers: [box], ...changes };
}

/** An AHR that only marks a master's houses complete. */
export function completion(changes = {}) {
  return { processType: "9", ...sailing, masterBillNumber: "DEMO0001", housesComplete: "E", ...changes };
}

/** The vessel leaves 56 hours after the test clock's start, unless `changes` say otherwise. */
export function atd(changes = {}) {
  return {
    processType: "9",
    ...sailing,
    departureDate: "20260403",
    departureTime: "1800",
    gmtOffset: "+0900",
    ...changes,
  };
}

/** A CMR or, with a master and a house, a CHR that deletes. */
export function deletion(numbers) {
  return { processType: "1", deletionReason: "4", ...sailing, ...numbers };
}
