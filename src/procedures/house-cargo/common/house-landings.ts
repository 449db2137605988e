import type { Outputs } from "../../../generated/layouts.js";
import type { House } from "../../../store/house-cargo/houses.js";
import { customsAtPort } from "../../common/customs.js";
import { groupBy } from "../../common/grouping.js";
import { vesselNameOf } from "../../common/vessels.js";
import type { Checking, Draft, Sending, Services } from "../../procedure.js";

/** 仮陸揚届, for those of a master's houses that are landed temporarily and have no number yet. */
export function notifyLandings(
  context: Checking<"landingOfficeMissing"> & Sending<{ houseLandings: "SAS012" }>,
  houses: readonly House[],
): void {
  const { sender, store, refuse, send } = context;
  const landed = houses.filter(
    (house) => house.masterBillNumber && house.landing.temporaryLanding && !house.landingNumber,
  );
  const [first] = landed;
  if (!first) return;
  const customs = customsFor(context, first) ?? refuse("landingOfficeMissing");
  const numbered = landed.map((house) =>
    store.houses.update(house, { landingNumber: store.counters.issue("temporaryLanding"), landingCustoms: customs }),
  );
  send.houseLandings([sender.code, customs], noticeOf(context, first, numbered));
}

/** Withdraws the notices of these houses from the offices that have them, while they are still linked to their master. */
export function cancelLandings(context: Sending<{ houseLandingsCancelled: "SAS074" }>, houses: readonly House[]): void {
  const { sender, store, send } = context;
  const notified = houses.filter(({ landingNumber }) => landingNumber);
  for (const house of notified) store.houses.update(house, { landingNumber: "", landingCustoms: "" });
  for (const group of groupBy(notified, ({ landingCustoms }) => landingCustoms)) {
    send.houseLandingsCancelled([sender.code, group[0].landingCustoms], noticeOf(context, group[0], group));
  }
}

function customsFor(context: Services, { masterBillNumber }: House): string | undefined {
  const { store, registry } = context;
  const named = registry.customsOffices.get(store.consolidations.get({ masterBillNumber }).customsOffice);
  const master = store.cargo.get({ billNumber: masterBillNumber });
  return named?.user ?? (master.kind === "expected" ? undefined : customsAtPort(context, master.dischargePort));
}

function noticeOf(context: Services, { masterBillNumber }: House, houses: readonly House[]): Draft<Outputs["SAS012"]> {
  const master = context.store.cargo.get({ billNumber: masterBillNumber });
  return {
    ...master,
    masterBillNumber,
    vesselName: vesselNameOf(context, master),
    submitter: context.sender.code,
    houses: houses.map(({ billNumber, landingNumber }) => ({ houseBillNumber: billNumber, landingNumber })),
  };
}
