import type { TransportDeclaration } from "../../../generated/layouts.js";
import type { CustomsOffice } from "../../../registry/schema.js";
import type { Cargo } from "../../../store/common/cargo.js";
import type { Transport } from "../../../store/transport/transports.js";
import { checkBlanketApproval } from "../../common/blanket-approvals.js";
import { checkUnmarked } from "../../common/marks.js";
import type { Checking, Services, TaskContext } from "../../procedure.js";
import { liesAtShipside } from "./on-the-road.js";
import { isPlace, isShipside, officeOverPlace } from "./places.js";
import { checkTransportable, type Leave } from "./transportable-cargo.js";

export type Declaring = TaskContext<"OLC" | "OLC20">;
export type Entering = TaskContext<"OLC" | "OLA">;

export const [AT_CARRY_IN, AT_OPENING] = ["I", "K"];
export const SPECIFIED = "AU";
export const FROM_SHIPSIDE = "EA";
export const FOR_LANDED_CARGO = ["KR", "KK"];
export const DURING_DECLARATION = "KNU";

/** An individual or specified transport is only registered: customs approves nothing. */
export function needsApproval(transport: Pick<Transport, "blanketApproval" | "transportKind">): boolean {
  return !transport.blanketApproval && transport.transportKind !== SPECIFIED;
}

export function ownTransport(
  { sender, store, refuse }: Checking<"transportUnknown" | "otherDeclarant">,
  transportNumber: string,
): Transport {
  const transport = store.transports.find({ transportNumber });
  if (!transport || transport.status === "cancelled") return refuse("transportUnknown");
  return transport.declarant === sender.code ? transport : refuse("otherDeclarant");
}

export function checkUndeclared({ refuse }: Checking<"notWaiting">, { status }: Transport): void {
  if (status !== "registered" && status !== "waiting") refuse("notWaiting");
}

/** The checks between the items that a user has entered. */
export function checkDeclarationItems(context: Entering, entered: TransportDeclaration): void {
  const { today, refuse } = context;
  const { transportKind, plannedStart, plannedEnd } = entered;
  if (plannedStart && plannedStart < today) refuse("startPassed");
  if (!needsApproval(entered) && entered.customsOffice) refuse("officeBarred");
  if (!needsApproval(entered) && entered.purpose === DURING_DECLARATION) refuse("purposeBarred");
  if (transportKind === FROM_SHIPSIDE && !isShipside(context, entered.origin)) refuse("notFromShipside");
  if (plannedEnd && plannedEnd < (plannedStart || today)) refuse("endsBeforeStart");
  checkValues(context, entered.bills);
}

export function checkValues({ refuse }: Checking<"yenWithDecimals">, bills: TransportDeclaration["bills"]): void {
  for (const [index, { value, valueCurrency }] of bills.entries()) {
    if (valueCurrency === "JPY" && value.includes(".")) refuse("yenWithDecimals", index);
  }
}

/** Gives the office that the transport is declared to. */
export function checkRoute(
  context: TaskContext<"OLC" | "OLA" | "OLC20">,
  entered: TransportDeclaration,
): CustomsOffice {
  const { registry, refuse } = context;
  const { origin, destination, blanketApproval } = entered;
  const office = registry.customsOffices.get(entered.customsOffice) ?? officeOverPlace(context, origin);
  if (!office || !isPlace(context, origin)) return refuse("originUnknown");
  if (!isPlace(context, destination)) refuse("destinationUnknown");
  if (blanketApproval) {
    checkBlanketApproval(context, blanketApproval, origin);
    if (registry.blanketApprovals.get(blanketApproval)?.destination !== destination) refuse("blanketToElsewhere");
  }
  return office;
}

export function leaveOf({ purpose }: TransportDeclaration): Leave {
  return { duringDeclaration: purpose === DURING_DECLARATION };
}

/** Gives the B/Ls that have yet to reach the origin, which only a transport that waits for carry-in may have. */
export function checkCargo(context: Declaring, transport: Transport, awaitsCarryIn: boolean): Cargo[] {
  const { store, refuse } = context;
  const { transportNumber, transportKind, origin, entered } = transport;
  const records = checkTransportable(context, entered.bills, leaveOf(entered));
  // Cargo may still be on its way here under one transport while the next waits for it.
  const isRival = (other: Transport): boolean =>
    other.transportNumber !== transportNumber &&
    (other.origin === origin || (other.status !== "waiting" && !awaitsCarryIn));

  return records.filter((cargo, index) => {
    checkUnmarked(context, cargo.billNumber, ["onHold", "accident", "switchedToAir"], index);
    const isSuited = FOR_LANDED_CARGO.includes(transportKind) === (cargo.kind === "temporaryLanding");
    if (needsApproval(transport) && !isSuited) refuse("kindUnsuited", index);
    if (store.transports.unfinishedFor(cargo.billNumber).some(isRival)) refuse("inAnotherTransport", index);
    const house = store.houses.find(cargo);
    if (house && !house.sortedAt && !awaitsCarryIn) refuse("houseNotSortedYet", index);
    const isAwaited = !liesAt(context, cargo, origin);
    if (isAwaited && !awaitsCarryIn) refuse("notAtOrigin", index);
    return isAwaited;
  });
}

function liesAt(context: Services, cargo: Cargo, place: string): boolean {
  return liesAtShipside(context, cargo) ? cargo.dischargePort === place : cargo.storedAt === place;
}
