export const bookingKey = { carrier: "DEMO", bookingNumber: "BOOK0001" };
export const bookedVoyage = { vessel: "DEMO1", voyage: "002W", loadingPort: "JPTYO", dischargePort: "SGSIN" };

/** Two dry containers of 40 feet. */
export function equipment(changes = {}) {
  return { containerSize: "42", containerType: "GP", containerCount: "2", ...changes };
}

/** For 1ACAR or 1AAGT to send. */
export function bkr(changes = {}) {
  const cargo = { shipperName: "DEMO EXPORTS", goods: "MACHINE PARTS", equipment: [equipment()] };
  return { ...bookingKey, ...bookedVoyage, loadingYard: "1ACYD", ...cargo, ...changes };
}

/** A correction. */
export function bkc(changes = {}) {
  return { processType: "5", ...bkr(changes) };
}

export function bkcCancel(changes = {}) {
  return { processType: "1", ...bookingKey, ...changes };
}

/** The first number that BRR issues. */
export const requestNumber = "24000000010";

/** For 1AFWD to send. */
export function brr(changes = {}) {
  return {
    processType: "9",
    carrier: "DEMO",
    ...bookedVoyage,
    goods: "MACHINE PARTS",
    equipment: [equipment()],
    ...changes,
  };
}

/** A BRA, or a BKC that refuses. */
export function refusal(changes = {}) {
  return { requestNumber, refusalRemarks: "満船のため", ...changes };
}
