import { containerNumber, goods } from "./cargo.js";

export const lot = (serial = 1) => ({ exportNumber: `EXP000${serial}` });
export const ecr = (serial = 1, changes = {}) => ({ ...lot(serial), ...goods, ...changes });
export const box = (serial = 1) => ({
  containerNumber: containerNumber(serial),
  containerSize: "42",
  containerType: "GP",
});

/** From the warehouse 1AWHS to the yard 1ACYD. */
export const route = { bondedArea: "1AWHS", destination: "1ACYD" };
export const van = (changes = {}) => ({ ...box(), ...route, cargo: [lot()], ...changes });
export const vae = (changes = {}) => ({ ...lot(), ...route, containers: [box()], ...changes });

export const cya = (serial = 1, changes = {}) => ({
  containerNumber: containerNumber(serial),
  carryInDate: "20260401",
  ...changes,
});
export const bie = (changes = {}) => ({ ...ecr(), permitNumber: "PAPER000003", ...changes });
export const boc = (changes = {}) => ({
  processType: "9",
  ...lot(),
  destination: "1ACYD",
  carryOutDate: "20260401",
  ...changes,
});

/** Merges EXP0001 and EXP0002. */
export function chu(changes = {}) {
  const merged = { packages: "10", packageUnit: "CT", grossWeight: "2000", weightUnit: "KGM" };
  return { startDate: "20260401", endDate: "20260401", ...merged, lots: [lot(1), lot(2)], ...changes };
}

/** Registers export cargo under a number, and carries it into the area of a yard or warehouse. */
export function storeExportCargo(centre, exportNumber, keeper = "1ACYD") {
  centre.accepts("1AFWD", "ECR", ecr(1, { exportNumber }));
  centre.accepts(keeper, "BIC", { exportNumber });
}
