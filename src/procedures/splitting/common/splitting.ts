import type { CargoPart } from "../../../generated/layouts.js";
import type { Cargo } from "../../../store/common/cargo.js";
import type { Handling } from "../../../store/splitting/handlings.js";
import { placeMark } from "../../common/marks.js";
import { type Arrival, enterArea } from "../../common/movements.js";
import { voyageOf } from "../../common/vessels.js";
import { cancelWaitingTransports } from "../../common/waiting-transports.js";
import type { Checking, Sending, Services } from "../../procedure.js";

const LETTERS = [..."ABCDEFGHJKLMNPQRSTUV"];
/** 取扱枝番: A to V, then AA to VV. */
const SUFFIXES = [...LETTERS, ...LETTERS.flatMap((first) => LETTERS.map((second) => first + second))];
/** A child's number must fit wherever a B/L number is sent. */
const LONGEST_NUMBER = 35;

export function registerHandling(
  { sender, now, store }: Services,
  handling: Pick<Handling, "kind" | "billNumber"> & Partial<Handling>,
): Handling {
  const handlingNumber = store.counters.issue("handling");
  return store.handlings.insert({ ...handling, handlingNumber, registrant: sender.code, registeredAt: now });
}

/**
 * Makes a part into cargo of its own, under the parent's number and the first suffix that is free. It starts where the
 * parent is stored, so it is carried in only if it lies elsewhere.
 */
export function createChild(
  context: Checking<"suffixesExhausted">,
  { handlingNumber }: Handling,
  parent: Cargo,
  part: CargoPart,
  arrival: Arrival,
): Cargo {
  const { procedure, store, refuse, pick } = context;
  const suffix = SUFFIXES.find((letters) => !store.cargo.find({ billNumber: parent.billNumber + letters }));
  const billNumber = parent.billNumber + (suffix ?? refuse("suffixesExhausted"));
  if (billNumber.length > LONGEST_NUMBER) refuse("suffixesExhausted");

  const { originCountry = "" } = parent.text;
  const inherited = { ...pick("destinations", parent.text), ...pick("parties", parent.text), originCountry };
  store.cargo.insert({
    kind: parent.kind,
    ...voyageOf(parent),
    ...described(context, parent, part, inherited),
    billNumber,
    origin: procedure,
    longNames: parent.longNames,
    storedAt: parent.storedAt,
  });
  const masterBillNumber = masterOf(context, parent);
  store.splitChildren.insert({
    billNumber,
    parentBillNumber: parent.billNumber,
    handlingNumber,
    area: arrival.area,
    masterBillNumber,
  });
  return enterArea(context, billNumber, arrival);
}

/** The columns that a part fills. What it leaves blank of its description is the parent's. */
export function described({ pick }: Services, parent: Cargo, part: CargoPart, text: Cargo["text"]): Partial<Cargo> {
  const { goods, marks, specialCargo, ...quantities } = pick("cargoPart", part);
  return {
    ...quantities,
    specialCargo: specialCargo || parent.specialCargo,
    text: { ...text, goods: goods || (parent.text.goods ?? ""), marks: marks || (parent.text.marks ?? "") },
  };
}

export function descriptionOf({ pick }: Services, cargo: Cargo): CargoPart {
  return pick("cargoPart", { ...cargo.text, ...cargo });
}

/** 仕分親: the record ends, and only remembers the containers that it was in. */
export function endAsParent(
  context: Sending<{ startCancelled: "SZZ152" }>,
  { billNumber, handlingNumber }: Handling,
): void {
  const { store } = context;
  store.cargo.update({ billNumber }, { deleted: true });
  cancelWaitingTransports(context, billNumber);
  placeMark(context, billNumber, "splitParent", handlingNumber);
  for (const stowed of store.stowage.ofBill(billNumber)) store.stowage.update(stowed, { unpacked: true });
}

/** The items of the block `handledCargo`. */
export function handledValues(context: Services, cargo: Cargo): Cargo & Cargo["text"] & { masterBillNumber: string } {
  return { ...cargo.text, ...cargo, masterBillNumber: masterOf(context, cargo) };
}

/** 混載B/L番号, of a house or of what has been split from one. */
export function masterOf({ store }: Services, cargo: Cargo): string {
  return (store.houses.find(cargo) ?? store.splitChildren.find(cargo))?.masterBillNumber ?? "";
}
