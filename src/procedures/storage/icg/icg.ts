import { type Context, defineProcedure } from "../../procedure.js";
import { masterOf } from "../../splitting/common/splitting.js";
import { CARGO_KINDS, cargoStatusOf } from "../common/cargo-status.js";
import { cargoValues } from "../common/cargo-values.js";
import { showAccidents, showDeclarations, showPermits, stateOf } from "./customs-states.js";
import { showExportLot } from "./export-lot.js";
import type { Section, Summary } from "./section.js";
import { showContainers, showFreeTime, showMovements, showTransports } from "./whereabouts.js";

const SECTIONS: Readonly<Record<string, Section>> = {
  SMR: ({ sender, send }, cargo) => send.summary(sender.code, cargo),
  SHP: ({ sender, send }, cargo) => send.parties(sender.code, cargo),
  BND: showStorage,
  TRN: showMovements,
  DIT: showDeclarations,
  OLT: showTransports,
  DCL: showPermits,
  VAN: showContainers,
  FTM: showFreeTime,
  DMG: showAccidents,
  EXP: showExportLot,
};

export const inquireIntoCargo = defineProcedure("ICG", (context) => {
  const { input, store, refuse } = context;
  const cargo = store.cargo.find(input) ?? refuse("billUnknown");
  if (cargo.deleted && store.marks.has(cargo.billNumber, "switchedToAir")) refuse("goneToAir");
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
    states: store.marks.on(billNumber).map(stateOf),
  });
}

function showStorage({ sender, store, send }: Context<"ICG">, cargo: Summary): void {
  const permits = store.storagePermits.at(cargo.storedAt);
  const permit = permits.find(({ billNumber }) => billNumber === cargo.billNumber) ?? permits[0];
  send.storage(sender.code, { ...cargo, permitNumber: permit?.permitNumber });
}
