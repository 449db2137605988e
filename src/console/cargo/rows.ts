import type { Part } from "../page.js";
import { cargoLink } from "./links.js";
import { series } from "./pieces.js";
import { billBadges, containerBadges } from "./status.js";
import { LOADS, quantity, type Records } from "./words.js";

export function containerRow(records: Records, containerNumber: string): Record<string, Part> {
  const container = records.store.containers.find({ containerNumber });
  return {
    Container: cargoLink(containerNumber),
    "Size and type": container && series([container.containerSize, container.containerType]),
    Load: container && LOADS[container.emptyOrFull],
    Now: container && containerBadges(records, container),
  };
}

export function billRow(records: Records, billNumber: string): Record<string, Part> {
  const cargo = records.store.cargo.find({ billNumber });
  return {
    "B/L": cargoLink(billNumber),
    Packages: quantity(cargo?.packages, cargo?.packageUnit),
    Now: billBadges(records, billNumber),
  };
}
