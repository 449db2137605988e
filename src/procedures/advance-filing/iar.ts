import type { Outputs } from "../../generated/layouts.js";
import type { Filing } from "../../store/advance-filing/filings.js";
import { dayOf, timeOf } from "../../time/stamp.js";
import { checkActsForCarrier } from "../common/carriers.js";
import { isFiler, isFilerOrNotified } from "../common/filers.js";
import { type Context, type Draft, defineProcedure, type Services } from "../procedure.js";
import { filingStatus } from "./common/filing-status.js";

type Answer = Draft<Outputs["SZZ010"]>;

/** 7(1): an NVOCC's customers and prices are kept from the carrier's side. */
const WITHHELD: Answer = {
  consignor: {},
  consignee: {},
  notifyParties: [],
  freight: "",
  freightCurrency: "",
  value: "",
  valueCurrency: "",
  reference: "",
};

export const showFiling = defineProcedure("IAR", (context) => {
  const { input, sender, store, refuse, send } = context;
  const entered = store.filings.find(input) ?? refuse("notFiled");
  checkSender(context, entered);
  if (input.showMaster && !entered.masterBillNumber) refuse("notAHouse");

  const filing = input.showMaster ? store.filings.oceanBillOf(entered) : entered;
  send.filing(sender.code, {
    ...(filing.filedAt ? filedItems(context, filing) : unfiledMasterItems(context, filing)),
    updateDate: dayOf(filing.updatedAt),
    updateTime: timeOf(filing.updatedAt),
    relatedNotice: hasRelatedNotice(context, filing),
  });
});

function checkSender(context: Context<"IAR">, filing: Filing): void {
  const { sender, store, refuse } = context;
  if (filing.notifiedUsers.includes(sender.code)) return;
  checkActsForCarrier(context, filing);
  if (sender.role !== "nvocc") return;
  const reports = filing.filedAt ? [filing] : store.filings.housesOf(filing.billNumber);
  if (!reports.some((report) => isFiler(report, sender.code))) refuse("notTheFiler");
}

function filedItems(context: Services, filing: Filing): Answer {
  const { sender } = context;
  const isOpen = !filing.masterBillNumber || sender.role === "customs" || isFilerOrNotified(filing, sender.code);
  return { ...filingStatus(context, filing), ...(isOpen ? {} : WITHHELD) };
}

/** 7(2): all that is shown of a master known only through its houses. */
function unfiledMasterItems(context: Services, master: Filing): Answer {
  const { billNumber, updatedWith, updatedBy, filingKind, housesComplete, dischargePort, masterMissing } = filingStatus(
    context,
    master,
  );
  const sailing = context.pick("sailing", master);
  return { billNumber, updatedWith, updatedBy, ...sailing, filingKind, housesComplete, dischargePort, masterMissing };
}

function hasRelatedNotice({ store }: Services, { billNumber, masterBillNumber }: Filing): boolean {
  if (masterBillNumber) return store.advanceNotices.find({ billNumber: masterBillNumber }) !== undefined;
  return store.advanceNotices.onHousesOf(billNumber).length > 0;
}
