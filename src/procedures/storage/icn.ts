import type { ContainerRecord } from "../../store/common/containers.js";
import { dayOf, timeOf } from "../../time/stamp.js";
import { findVessel } from "../common/vessels.js";
import { defineProcedure, type Services } from "../procedure.js";
import { CARGO_KINDS, cargoStatusOf, nameOfMark } from "./common/cargo-status.js";
import { contentsOf } from "./common/loads.js";

export const inquireIntoContainer = defineProcedure("ICN", (context) => {
  const { input, sender, store, refuse, send } = context;
  const container = store.containers.find(input) ?? refuse("containerUnknown");
  const { containerNumber, carriedInAt } = container;
  const { carriedOutAt = "", destination } = store.carryOuts.find({ number: containerNumber }) ?? {};
  const bills = contentsOf(context, containerNumber).map((billNumber) => {
    const cargo = store.cargo.get({ billNumber });
    return { ...cargo, status: cargoStatusOf(cargo) };
  });
  const [transport] = bills.flatMap(({ billNumber }) => store.transports.unfinishedFor(billNumber));
  const [entry] = bills.flatMap((cargo) => store.manifestBills.find(cargo) ?? []);

  send.container(sender.code, {
    ...container,
    state: stateOf(context, container),
    cargoKind: CARGO_KINDS[container.kind],
    vesselName: findVessel(context, container.vessel)?.name,
    bondedArea: container.storedAt,
    carryInDate: dayOf(carriedInAt),
    carryInTime: timeOf(carriedInAt),
    carryOutDate: dayOf(carriedOutAt),
    carryOutTime: timeOf(carriedOutAt),
    destination: container.boundFor || destination,
    transportNumber: transport?.transportNumber,
    declarant: transport?.declarant,
    // A manifest entry names its approval before any transport has started under it.
    blanketApproval: transport ? transport.blanketApproval : !carriedInAt && entry?.blanketApproval,
    states: store.marks.on(containerNumber).map(({ mark }) => nameOfMark(mark)),
    bills,
  });
});

/** A carry-out that ends the record still shows as a carry-out. */
function stateOf({ store }: Services, { containerNumber, deleted, cleared, storedAt }: ContainerRecord): string {
  if (store.carryOuts.find({ number: containerNumber })) return "7";
  if (deleted) return "1";
  if (cleared) return "3";
  return storedAt ? "S" : "N";
}
