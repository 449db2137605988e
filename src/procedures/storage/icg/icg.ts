import type { Cargo } from "../../../store/common/cargo.js";
import { dayOf, timeOf } from "../../../time/stamp.js";
import { pagingOf } from "../../common/paging.js";
import { type Context, defineProcedure, type Paging } from "../../procedure.js";
import { masterOf } from "../../splitting/common/splitting.js";
import { type CargoValues, cargoValues } from "../common/cargo-values.js";
import { cargoStatusOf, nameOfMark } from "./cargo-status.js";

type Summary = CargoValues & { readonly section: string; readonly status: string; readonly cargoKind: string };
type Section = (context: Context<"ICG">, cargo: Summary) => void;

const CARGO_KINDS: Record<Cargo["kind"], string> = { expected: "", import: "I", temporaryLanding: "T", export: "E" };
const PROGRESS: Readonly<Record<string, string>> = { waiting: "W", underExamination: "D", approved: "P", arrived: "A" };

const SECTIONS: Readonly<Record<string, Section>> = {
  SMR: ({ sender, send }, cargo) => send.summary(sender.code, cargo),
  SHP: ({ sender, send }, cargo) => send.parties(sender.code, cargo),
  BND: showStorage,
  TRN: showMovements,
  OLT: showTransports,
  VAN: showContainers,
  DMG: showAccidents,
};

export const inquireIntoCargo = defineProcedure("ICG", (context) => {
  const { input, store, refuse } = context;
  const cargo = store.cargo.find(input) ?? refuse("billUnknown");
  const heading = { section: input.section || "TTL", status: cargoStatusOf(cargo), cargoKind: CARGO_KINDS[cargo.kind] };
  const show = SECTIONS[input.section] ?? showWhole;
  show(context, { ...cargoValues(context, cargo), ...heading });
});

function showWhole(context: Context<"ICG">, cargo: Summary): void {
  const { sender, store, send } = context;
  const { billNumber } = cargo;
  send.whole(sender.code, {
    ...cargo,
    masterBillNumber: masterOf(context, cargo),
    houseCount: store.houses.ofMaster(billNumber).length,
    containerCount: store.stowage.containersHolding(billNumber).length,
    states: store.marks.on(billNumber).map(({ mark, placedAt, reference }) => ({
      state: nameOfMark(mark),
      date: dayOf(placedAt),
      permitNumber: reference,
    })),
  });
}

function showStorage({ sender, store, send }: Context<"ICG">, cargo: Summary): void {
  const permits = store.storagePermits.at(cargo.storedAt);
  const permit = permits.find(({ billNumber }) => billNumber === cargo.billNumber) ?? permits[0];
  send.storage(sender.code, { ...cargo, permitNumber: permit?.permitNumber });
}

function showMovements({ sender, store, send, page }: Context<"ICG">, cargo: Summary): void {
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

function showTransports({ sender, store, send, page }: Context<"ICG">, cargo: Summary): void {
  const transports = store.transports
    .ofBill(cargo.billNumber)
    .map((row) => ({ ...row, progress: PROGRESS[row.status] }));
  send.transports(sender.code, { ...cargo, transports: page("transports", byPosition(transports)) });
}

function showContainers({ sender, store, send, page }: Context<"ICG">, cargo: Summary): void {
  const numbers = store.stowage.containersHolding(cargo.billNumber).map((containerNumber) => ({ containerNumber }));
  const records = page("containers", byPosition(numbers)).map((key) => store.containers.get(key));
  send.containers(sender.code, { ...cargo, containers: records.map((row) => ({ ...row, bondedArea: row.storedAt })) });
}

function showAccidents({ sender, store, send, page }: Context<"ICG">, cargo: Summary): void {
  const accidents = cargo.accidents.map((row) => ({ ...row, date: dayOf(row.reportedAt), bondedArea: row.area }));
  const unconfirmed = store.marks.has(cargo.billNumber, "accident");
  send.accidents(sender.code, { ...cargo, unconfirmed, accidents: page("accidents", byPosition(accidents)) });
}

/** For a list that has no key of its own. */
function byPosition<Row extends object>(rows: readonly Row[]): Paging<Row & { readonly position: string }> {
  const numbered = rows.map((row, index) => ({ ...row, position: String(index).padStart(6, "0") }));
  return pagingOf(numbered, ({ position }) => position);
}
