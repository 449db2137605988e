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
