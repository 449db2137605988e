import type { Cargo } from "../../../store/common/cargo.js";
import { lastCountedDay } from "../../../time/calendar.js";
import { dayOf } from "../../../time/stamp.js";
import { checkUnmarked } from "../../common/marks.js";
import type { Context, Services } from "../../procedure.js";

const CANCELLABLE = ["BIB", "CYB", "CYD", "BIE"];
const PAPER_PERMIT_MARKS = ["exportPermit", "reshipmentRegistered", "reshipmentPermit"];
const DAYS_TO_CANCEL = 3;

/** The input's cargo, if the sender may still cancel its carry-in from outside the system. */
export function findCancellable(context: Context<"BIX" | "BIX11">): Cargo {
  const { input, sender, today, store, refuse } = context;
  const cargo = store.cargo.find(input);
  if (!cargo || cargo.deleted) return refuse("billUnknown");
  const arrival = store.outsideArrivals.find(input);
  if (!arrival || !CANCELLABLE.includes(cargo.origin)) return refuse("notFromOutside");
  if (arrival.registrant !== sender.code) refuse("otherCarryInRegistrant");
  if (today > lastCountedDay(dayOf(arrival.registeredAt), DAYS_TO_CANCEL)) refuse("tooLateToCancelCarryIn");
  checkUnmarked(context, cargo.billNumber, ["correctionPending"]);
  if (isBuiltOn(context, cargo.billNumber)) refuse("cargoBuiltOn");
  return cargo;
}

/** An accident is the only state that a carry-in itself leaves, but for the paper permit of BIE. */
export function isBuiltOn({ store }: Services, billNumber: string): boolean {
  const own = ["accident", ...(store.cargo.get({ billNumber }).origin === "BIE" ? PAPER_PERMIT_MARKS : [])];
  const uses = [
    store.marks.on(billNumber).filter(({ mark }) => !own.includes(mark)),
    store.automaticStarts.ofBill(billNumber),
    store.transports.ofBill(billNumber),
    store.houses.ofMaster(billNumber),
    store.handlings.ofBill(billNumber),
    store.manifestBills.ofBill(billNumber),
    store.movements.carryOutsOf(billNumber),
  ];
  return uses.some((rows) => rows.length > 0);
}
