import type { Cargo } from "../../../store/common/cargo.js";
import type { Figures, LotPart } from "../../../store/export/lot-parts.js";
import { runAutomaticStarts } from "../../common/automatic-starts.js";
import { type Arrival, type Leaving, recordMovement } from "../../common/movements.js";
import { decimalOf, exact } from "../../common/quantities.js";
import type { Services } from "../../procedure.js";
import { undoMovement } from "./lot-movements.js";

type Reading = Pick<Services, "store">;

/** Every part of a lot that has come in, wherever it has gone since. */
export function arrivedPartsOf({ store }: Reading, cargo: Cargo): LotPart[] {
  const parts = store.lotParts.ofLot(cargo.billNumber);
  return parts.length > 0 || !cargo.storedAt ? parts : [wholeOf(cargo)];
}

/** Where a lot lies now, loose or in containers. */
export function partsOf(context: Reading, cargo: Cargo): LotPart[] {
  const stored = arrivedPartsOf(context, cargo).filter(({ state }) => state === "stored");
  return stored.length > 0 || !cargo.storedAt ? stored : [wholeOf(cargo)];
}

/** What lies in an area outside any container. */
export function loosePartIn(context: Reading, cargo: Cargo, area: string): LotPart | undefined {
  const { store } = context;
  const { billNumber } = cargo;
  const part = store.lotParts.find({ billNumber, area, state: "stored" });
  if (part || store.stowage.containersHolding(billNumber).length > 0) return part;
  return partsOf(context, cargo).find((other) => other.area === area);
}

function wholeOf({ billNumber, storedAt, packages, grossWeight, volume, carriedInAt }: Cargo): LotPart {
  return { billNumber, area: storedAt, state: "stored", boundFor: "", packages, grossWeight, volume, carriedInAt };
}

/** The packages of its total that have yet to be carried in for the first time. */
export function outstandingPackages({ store }: Reading, cargo: Cargo): number {
  const parts = store.lotParts.ofLot(cargo.billNumber);
  if (parts.length === 0 && cargo.carriedInAt) return 0;
  return Number(cargo.packages) - Number(sumOf(parts).packages);
}

/** All its packages lie in bonded areas, though not always in one. */
export function isWhollyIn(context: Reading, cargo: Cargo): boolean {
  const { store } = context;
  const { billNumber } = cargo;
  const isAway = (containerNumber: string): boolean => !store.containers.get({ containerNumber }).storedAt;
  if (!cargo.storedAt || outstandingPackages(context, cargo) > 0) return false;
  if (store.lotParts.ofLot(billNumber).some(({ state }) => state === "onTheRoad")) return false;
  return !store.stowage.containersHolding(billNumber).some(isAway);
}

/** All its packages lie in one bonded area, and are all loose or all in containers. */
export function isUndivided(context: Reading, cargo: Cargo): boolean {
  const { billNumber } = cargo;
  const isPartlyVanned =
    hasLooseParts(context, billNumber) && context.store.stowage.containersHolding(billNumber).length > 0;
  return isWhollyIn(context, cargo) && partsOf(context, cargo).length === 1 && !isPartlyVanned;
}

/** Some of it has come in, and is in no container. */
export function hasLooseParts({ store }: Reading, billNumber: string): boolean {
  return store.lotParts.ofLot(billNumber).some(({ state }) => state !== "vanned");
}

/** A weight or volume that any of them lacks is not known of the sum. */
export function sumOf(parts: readonly Figures[]): Figures {
  const sum = (key: keyof Figures): string =>
    parts.every((part) => part[key]) ? decimalOf(parts.reduce((total, part) => total + exact(part[key]), 0n)) : "";
  return { packages: sum("packages"), grossWeight: sum("grossWeight"), volume: sum("volume") };
}

/** Stores packages of a lot in an area. The last of them start what has waited for the lot. */
export function carryInPart(context: Services, cargo: Cargo, figures: Figures, arrival: Arrival): void {
  const { packages, grossWeight, volume } = figures;
  const { billNumber } = cargo;
  const { area, at } = arrival;
  recordMovement(context, { ...cargo, packages, grossWeight }, "in", arrival);
  addPart(context, { billNumber, area, state: "stored", boundFor: "", packages, grossWeight, volume, carriedInAt: at });
  startIfWhollyIn(context, settle(context, billNumber));
}

/** A declaration may wait in any of the areas that hold its lot. */
export function startIfWhollyIn(context: Services, cargo: Cargo): void {
  if (!isWhollyIn(context, cargo)) return;
  for (const { area } of partsOf(context, cargo)) runAutomaticStarts(context, "carryIn", cargo.billNumber, area);
}

/** Takes a part out of its area: loose if it is bound for a place, else in containers. */
export function carryOutPart(context: Services, part: LotPart, leaving: Leaving, boundFor = ""): void {
  const { store } = context;
  const { area, packages, grossWeight } = part;
  recordMovement(context, { ...store.cargo.get(part), packages, grossWeight }, "out", { ...leaving, area });
  store.lotParts.remove(part);
  addPart(context, { ...part, state: boundFor ? "onTheRoad" : "vanned", boundFor });
  settle(context, part.billNumber);
}

/** Undoes `carryOutPart`. */
export function returnPart(context: Services, part: LotPart): void {
  const { store } = context;
  undoMovement(context, part.billNumber, part.area, "out");
  store.lotParts.remove(part);
  addPart(context, { ...part, state: "stored", boundFor: "" });
  startIfWhollyIn(context, settle(context, part.billNumber));
}

function addPart({ store }: Services, part: LotPart): void {
  const earlier = store.lotParts.find(part);
  store.lotParts.save({ ...part, ...sumOf(earlier ? [earlier, part] : [part]) });
}

/** The cargo record names the area of the first part that is still stored. */
export function settle({ store }: Services, billNumber: string): Cargo {
  const parts = store.lotParts.ofLot(billNumber);
  const first = parts.find(({ state }) => state === "stored");
  const carriedInAt = (first ?? parts[0])?.carriedInAt ?? "";
  return store.cargo.update({ billNumber }, { storedAt: first?.area ?? "", carriedInAt });
}
