import { loadText } from "../../language/catalogue/console/cargo-states.js";
import { textFor } from "../../language/text.js";
import { type Labelled, series } from "../pieces.js";
import { cargoLink } from "./links.js";
import { billBadges, containerBadges } from "./status.js";
import { quantity, type Records } from "./words.js";

export function containerRow(records: Records, containerNumber: string): Labelled {
  const container = records.store.containers.find({ containerNumber });
  return {
    container: cargoLink(containerNumber),
    sizeAndType: container && series([container.containerSize, container.containerType]),
    load: container && textFor(loadText, container.emptyOrFull),
    now: container && containerBadges(records, container),
  };
}

export function billRow(records: Records, billNumber: string): Labelled {
  const cargo = records.store.cargo.find({ billNumber });
  return {
    bill: cargoLink(billNumber),
    packages: quantity(cargo?.packages, cargo?.packageUnit),
    now: billBadges(records, billNumber),
  };
}
