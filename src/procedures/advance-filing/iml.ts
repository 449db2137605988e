import { dayOf, timeOf } from "../../time/stamp.js";
import { defineProcedure } from "../procedure.js";

export const listFilings = defineProcedure("IML", ({ input, sender, store, refuse, send }) => {
  const houses = store.filings
    .housesOf(input.masterBillNumber)
    .filter((house) => sender.role !== "nvocc" || [house.filer, ...house.notifiedUsers].includes(sender.code));
  if (houses.length === 0) refuse("nothingFound");

  const master = store.filings.get({ billNumber: input.masterBillNumber });
  send.houseList(sender.code, {
    ...master.text,
    ...master,
    inquiryType: input.inquiryType,
    masterBillNumber: master.billNumber,
    filingDate: dayOf(master.filedAt),
    filingTime: timeOf(master.filedAt),
    houses: houses.map((house) => ({ houseBillNumber: house.billNumber })),
  });
});
