import type { TransportDeclaration } from "../../../generated/layouts.js";
import type { CustomsOffice } from "../../../registry/schema.js";
import type { Transport } from "../../../store/transport/transports.js";
import { isOpen, nextOpening } from "../../../time/calendar.js";
import { placeMark } from "../../common/marks.js";
import { checkOfficeHours, isOfficeAtWork } from "../../common/office-hours.js";
import { startOf } from "../../common/waiting-transports.js";
import type { Services, TaskContext } from "../../procedure.js";
import { announceApproval, announceCargo, approve, hasSeveralBills, transportValues } from "./approval.js";
import {
  AT_CARRY_IN,
  AT_OPENING,
  checkCargo,
  checkRoute,
  type Declaring,
  type Entering,
  needsApproval,
  SPECIFIED,
} from "./declaration-checks.js";
import { isShipside } from "./places.js";

/** Keeps what was entered, as a transport that is only registered. */
export function saveTransport(context: Entering, entered: TransportDeclaration, number = ""): Transport {
  const { sender, store, refuse } = context;
  const customsOffice = checkRoute(context, entered).code;
  if (entered.destination === entered.origin) refuse("goesNowhere");
  const transportNumber = number || store.counters.issue("transport");
  const row = { ...entered, transportNumber, declarant: sender.code, customsOffice, entered };
  const transport = store.transports.insert({ ...row, status: "registered" });
  for (const { billNumber } of entered.bills) store.transportCargo.insert({ transportNumber, billNumber });
  return transport;
}

/** Declares a registered transport now, or leaves it to wait for a moment. */
export function submit(context: Declaring, registered: Transport, startMoment: string): void {
  const { sender, now, store, refuse } = context;
  const entered = { ...registered.entered, startMoment };
  const transport = store.transports.update(registered, { status: "waiting", entered });
  if (entered.transportKind === SPECIFIED && !sender.specifiedCarrier) refuse("notSpecifiedCarrier");
  const office = checkRoute(context, entered);
  if (startMoment === AT_CARRY_IN && isShipside(context, transport.origin)) refuse("noCarryInAtShipside");
  if (startMoment === AT_OPENING && isOpen(office, now)) refuse("officeOpen");
  const awaited = checkCargo(context, transport, startMoment === AT_CARRY_IN);

  if (startMoment === AT_CARRY_IN) {
    if (awaited.length === 0) refuse("alreadyCarriedIn", 0);
    const start = { ...startOf(transport.transportNumber), user: sender.code, area: transport.origin };
    for (const { billNumber } of awaited) store.automaticStarts.insert({ ...start, billNumber, moment: "I" });
  } else if (startMoment === AT_OPENING) {
    awaitOpening(context, transport, office);
  } else {
    if (needsApproval(transport)) checkOfficeHours(context, office, "bonded");
    declare(context, transport, office);
  }
}

/** Declares a transport whose moment has come. Much may have changed while it waited, so it is checked again. */
export function start(context: TaskContext<"OLC">, due: Transport): void {
  const office = checkRoute(context, due.entered);
  const transport = context.store.transports.update(due, { status: "waiting" });
  checkCargo(context, transport, false);
  if (needsApproval(transport) && !isOfficeAtWork(context, office, "bonded")) awaitOpening(context, transport, office);
  else declare(context, transport, office);
}

function awaitOpening({ sender, now, store }: Services, { transportNumber }: Transport, office: CustomsOffice): void {
  store.tasks.schedule({ ...startOf(transportNumber), user: sender.code, dueAt: nextOpening(office, now) });
}

function declare(context: Declaring, waiting: Transport, office: CustomsOffice): void {
  const { now, store, send } = context;
  for (const { billNumber } of waiting.entered.bills) {
    placeMark(context, billNumber, "transportDeclared", waiting.transportNumber);
  }
  const examined = needsApproval(waiting) && isSelected(context, waiting);
  const declared = store.transports.update(waiting, { status: "underExamination", declaredAt: now, examined });
  if (examined) {
    send.transportUnderExamination([declared.declarant, office.user], transportValues(context, declared));
    return;
  }

  const transport = approve(context, declared);
  if (needsApproval(transport)) announceApproval(context, transport);
  else send[receiptFor(transport)](transport.declarant, transportValues(context, transport));
  announceCargo(context, transport);
}

/** 審査区分選定 */
function isSelected({ procedure, store, registry }: Services, transport: Transport): boolean {
  const { declarant, destination } = transport;
  return transport.entered.bills.some(({ billNumber }) => {
    const goods = store.cargo.get({ billNumber }).text.goods ?? "";
    return registry.needsExamination({ procedure, declarant, destination, billNumber, goods });
  });
}

function receiptFor(transport: Transport): "specifiedTransport" | `individualTransport${"" | "OfBills"}` {
  if (!transport.blanketApproval) return "specifiedTransport";
  return hasSeveralBills(transport) ? "individualTransportOfBills" : "individualTransport";
}
