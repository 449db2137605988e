import { checkOceanCarrier } from "../../common/carriers.js";
import { pagingOf } from "../../common/paging.js";
import { type Context, defineProcedure } from "../../procedure.js";
import { noticeOn } from "../common/advance-notices.js";
import { FILING_DISCREPANCIES } from "../common/discrepancies.js";
import { filingStatus } from "../common/filing-status.js";
import { billsAfter, oceanBillsAfter, positionOf, type Selection } from "./listed-bills.js";

/** Parts the values of a cursor, since no B/L number holds it. */
const SEPARATOR = ",";

const every: Selection = () => true;
const withDiscrepancy: Selection = (_, filing) => FILING_DISCREPANCIES.some((flag) => filing[flag]);
const filedLate: Selection = (_, filing) => filing.late;
const underNotice: Selection = (context, filing) => noticeOn(context, filing.billNumber) !== undefined;

export const listFilings = defineProcedure("IML", (context) => {
  const { input, sender, refuse } = context;
  checkAgency(context);
  checkOceanCarrier(context, input.carrier);
  if (input.inquiryType === "H" && sender.role === "nvocc") refuse("typeNotForNvocc");

  const lists: Record<string, () => void> = {
    A: () => listBills(context, every),
    B: () => listBills(context, withDiscrepancy),
    C: () => listBills(context, underNotice),
    D: () => listDepartures(context),
    E: () => listHouses(context, every),
    F: () => listHouses(context, filedLate),
    G: () => listHouses(context, underNotice),
    H: () => listOceanBills(context),
  };
  lists[input.inquiryType]?.();
});

function checkAgency({ input, sender, store, registry, refuse }: Context<"IML">): void {
  if (sender.role !== "agent" || !input.dischargePort) return;
  const { carrier } = store.filings.find({ billNumber: input.masterBillNumber }) ?? input;
  if (carrier && !registry.isAgentOf(sender, carrier, input.dischargePort)) refuse("noAgency");
}

function listBills(context: Context<"IML">, selects: Selection): void {
  const { input, sender, page, refuse, send } = context;
  const bills = page("filingList", {
    fetch: (after, limit) => {
      const [ocean = "", house = ""] = after.split(SEPARATOR);
      return take(billsAfter(context, input, selects, [ocean, house]), limit);
    },
    keyOf: (bill) => positionOf(bill).join(SEPARATOR),
  });
  if (bills.length === 0) refuse("nothingFound");
  send.filingList(sender.code, { ...input, bills: bills.map((bill) => filingStatus(context, bill)) });
}

function listDepartures({ input, sender, store, page, refuse, send }: Context<"IML">): void {
  const calls = pagingOf(store.filingLists.sailings(input), (call) => call.loadingPort + call.loadingPortSuffix);
  const ports = page("departureList", calls).map((sailing) => {
    const departure = store.departures.find(sailing);
    return { ...sailing, ...departure, departureReported: departure !== undefined };
  });
  if (ports.length === 0) refuse("voyageNotFiled");
  send.departureList(sender.code, { ...input, ports });
}

/** 5(2)(D) to (F), which unlike the other types set no condition on the sender. */
function listHouses(context: Context<"IML">, selects: Selection): void {
  const { input, sender, store, pick, refuse, send } = context;
  const houses = store.filings.housesOf(input.masterBillNumber).filter((house) => selects(context, house));
  const first = houses[0] ?? refuse("nothingFound");

  const master = store.filings.get({ billNumber: input.masterBillNumber });
  const heading = master.filedAt ? master : first;
  send.houseList(sender.code, {
    ...filingStatus(context, master),
    ...pick("sailing", heading),
    dischargePort: heading.dischargePort,
    inquiryType: input.inquiryType,
    masterBillNumber: master.billNumber,
    houses: houses.map((house) => ({ ...filingStatus(context, house), houseBillNumber: house.billNumber })),
  });
}

/** The count travels in the cursor, so that only the first page reads the whole sailing. */
function listOceanBills(context: Context<"IML">): void {
  const { input, sender, page, refuse, send } = context;
  const rows = page("oceanList", {
    fetch: (after, limit) => {
      const [last = "", counted] = after.split(SEPARATOR);
      const bills = take(oceanBillsAfter(context, input, last), counted ? limit : Number.POSITIVE_INFINITY);
      return bills.slice(0, limit).map((bill) => ({ bill, billCount: counted ?? bills.length }));
    },
    keyOf: ({ bill, billCount }) => [bill.billNumber, billCount].join(SEPARATOR),
  });
  const { billCount } = rows[0] ?? refuse("nothingFound");
  send.oceanList(sender.code, { ...input, billCount, bills: rows.map(({ bill }) => filingStatus(context, bill)) });
}

/** Node 20 has no `Iterator.prototype.take`. */
function take<Row>(rows: Iterable<Row>, limit: number): Row[] {
  const taken: Row[] = [];
  for (const row of rows) if (taken.push(row) === limit) break;
  return taken;
}
