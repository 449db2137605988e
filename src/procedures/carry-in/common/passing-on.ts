import type { Cargo } from "../../../store/common/cargo.js";
import type { Movement } from "../../../store/common/movements.js";
import { isSameCall } from "../../common/ports.js";
import { decimalOf, exact } from "../../common/quantities.js";
import type { Services } from "../../procedure.js";

const MEASURES = [
  ["packages", "packageUnit"],
  ["grossWeight", "weightUnit"],
] as const;

type Counted = Pick<Cargo, (typeof MEASURES)[number][number]>;

/**
 * Takes the correction of a cargo record to the copies that inquiries and management documents read: of its last stay in
 * a bonded area, of its containers, and of its loading.
 */
export function passOnCorrection(context: Services, before: Cargo): void {
  const { store } = context;
  const after = store.cargo.get(before);
  const movements = store.movements.ofBill(after.billNumber);
  const paperApprovals = store.outsideArrivals.find(after)?.approvals;
  if (movements[0] && paperApprovals) store.movements.update(movements[0], { paperApprovals });

  const stay = movements.slice(movements.findLastIndex(({ direction }) => direction === "in"));
  for (const movement of stay) store.movements.update(movement, restated(movement, before, after));
  if (stay[0] && after.carriedInAt !== before.carriedInAt) redateCarryIn(context, stay[0], after);
  if (!isSameCall(before, after)) restateCall(context, movements, after);

  const loaded = store.loadedBills.last(after);
  if (loaded && !after.storedAt) {
    const { goods = "", hsCode = "" } = after.text;
    store.loadedBills.update(loaded, { ...restated(loaded, before, after), goods, hsCode });
  }
}

/** A copy from before a take-out holds more than the record, so it changes by as much as the record has. */
function restated(copy: Counted, before: Counted, after: Counted): Partial<Counted> {
  const changes = MEASURES.map(([measure, unit]) => {
    const [was, is, copied] = [exact(before[measure]), exact(after[measure]), exact(copy[measure])];
    if (copy[unit] !== before[unit] || (was === is && before[unit] === after[unit])) return {};
    if (copied === was) return { [measure]: after[measure], [unit]: after[unit] };
    return before[unit] === after[unit] && copied > was ? { [measure]: decimalOf(copied + is - was) } : {};
  });
  return Object.assign({}, ...changes);
}

function redateCarryIn({ store }: Services, carryIn: Movement, { billNumber, carriedInAt }: Cargo): void {
  store.movements.update(carryIn, { movedAt: carriedInAt });
  if (store.transportCargo.find(carryIn)?.arrivedAt) store.transportCargo.update(carryIn, { arrivedAt: carriedInAt });
  for (const containerNumber of store.stowage.containersHolding(billNumber)) {
    store.containers.update({ containerNumber }, { carriedInAt });
  }
}

function restateCall({ store }: Services, movements: readonly Movement[], cargo: Cargo): void {
  const { billNumber, vessel, dischargePort } = cargo;
  for (const movement of movements) store.movements.update(movement, { vessel });
  for (const containerNumber of store.stowage.containersHolding(billNumber)) {
    store.containers.update({ containerNumber }, { vessel, dischargePort });
  }
}
