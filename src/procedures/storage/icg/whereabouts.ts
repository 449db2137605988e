import { dayOf, daysBetween, type Stamp, timeOf } from "../../../time/stamp.js";
import type { Context } from "../../procedure.js";
import { byPosition, type Summary } from "./section.js";

const PROGRESS: Readonly<Record<string, string>> = { waiting: "W", underExamination: "D", approved: "P", arrived: "A" };

export function showMovements({ sender, store, send, page }: Context<"ICG">, cargo: Summary): void {
  const { billNumber } = cargo;
  const transported = store.transports
    .ofBill(billNumber)
    .map((transport) => ({ ...transport, ...store.transportCargo.get({ ...transport, billNumber }) }))
    .filter(({ carriedOutAt, arrivedAt }) => carriedOutAt || arrivedAt);
  const others = store.movements
    .carryOutsOf(billNumber)
    .filter(({ transportNumber }) => !transportNumber)
    .map(({ permitNumber, area, movedAt }) => ({
      transportNumber: permitNumber,
      origin: area,
      carriedOutAt: movedAt,
      arrivedAt: "",
    }));
  const movements = [...transported, ...others]
    .sort((one, other) => Number(one.carriedOutAt || one.arrivedAt) - Number(other.carriedOutAt || other.arrivedAt))
    .map(({ carriedOutAt, arrivedAt, ...route }) => ({
      ...route,
      carryOutDate: dayOf(carriedOutAt),
      carryOutTime: timeOf(carriedOutAt),
      carryInDate: dayOf(arrivedAt),
      carryInTime: timeOf(arrivedAt),
    }));
  send.movements(sender.code, { ...cargo, movements: page("movements", byPosition(movements)) });
}

export function showTransports({ sender, store, send, page }: Context<"ICG">, cargo: Summary): void {
  const transports = store.transports
    .ofBill(cargo.billNumber)
    .map((row) => ({ ...row, progress: PROGRESS[row.status] }));
  send.transports(sender.code, { ...cargo, transports: page("transports", byPosition(transports)) });
}

export function showContainers({ sender, store, send, page }: Context<"ICG">, cargo: Summary): void {
  const numbers = store.stowage.containersHolding(cargo.billNumber).map((containerNumber) => ({ containerNumber }));
  const records = page("containers", byPosition(numbers)).map((key) => store.containers.get(key));
  send.containers(sender.code, { ...cargo, containers: records.map((row) => ({ ...row, bondedArea: row.storedAt })) });
}

export function showFreeTime({ sender, today, store, send, page }: Context<"ICG">, cargo: Summary): void {
  const daysOf = ({ storedAt, carriedInAt }: { storedAt: string; carriedInAt: Stamp }): number | undefined =>
    storedAt && carriedInAt ? Math.max(daysBetween(dayOf(carriedInAt), today) + 1, 0) : undefined;
  const records = store.stowage
    .containersHolding(cargo.billNumber)
    .map((containerNumber) => store.containers.get({ containerNumber }));
  const containers = page("freeTime", byPosition(records)).map((row) => ({
    ...row,
    bondedArea: row.storedAt,
    carryInDate: dayOf(row.carriedInAt),
    daysStored: daysOf(row),
  }));
  send.freeTime(sender.code, { ...cargo, daysStored: cargo.deleted ? undefined : daysOf(cargo), containers });
}
