import { dayOf, timeOf } from "../../time/stamp.js";
import { airTransportValues } from "../air/common/approval.js";
import { defineProcedure } from "../procedure.js";
import { transportValues } from "./common/approval.js";
import { managerOf } from "./common/places.js";

const PROGRESS = { registered: "R", waiting: "W", underExamination: "D", approved: "P", arrived: "A", cancelled: "X" };

export const inquireIntoTransport = defineProcedure("IOL", (context) => {
  const { input, sender, store, refuse, send } = context;
  const transport = store.transports.find(input) ?? store.airTransports.find(input) ?? refuse("transportUnknown");
  const managers = [transport.origin, transport.destination].map((place) => managerOf(context, place));
  const principal = "entered" in transport ? transport.entered.principal : "";
  if (sender.role !== "customs" && ![transport.declarant, principal, ...managers].includes(sender.code))
    refuse("notAParty");

  const progress = PROGRESS[transport.status];
  if ("awbs" in transport) {
    send.shownByAir(sender.code, { ...airTransportValues(context, transport), progress });
    return;
  }
  const values = transportValues(context, transport);
  const bills = transport.entered.bills.map(({ billNumber }, index) => {
    const { carriedOutAt, arrivedAt } = store.transportCargo.get({ ...transport, billNumber });
    return {
      ...values.bills?.[index],
      carryOutDate: dayOf(carriedOutAt),
      carryOutTime: timeOf(carriedOutAt),
      carryInDate: dayOf(arrivedAt),
      carryInTime: timeOf(arrivedAt),
    };
  });
  send.shown(sender.code, { ...values, progress, bills });
});
