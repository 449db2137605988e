import type { Filing } from "../../store/advance-filing/filings.js";
import { checkActsForCarrier } from "../common/carriers.js";
import { isFilerOrNotified } from "../common/filers.js";
import { inBatches } from "../common/grouping.js";
import { type Context, defineProcedure } from "../procedure.js";
import { announceNotice, announceRelatedNotices } from "./common/advance-notices.js";
import { updatedNow } from "./common/filing.js";
import { reportToCustoms } from "./common/filing-values.js";
import { reviewFilings } from "./common/review.js";
import { checkSailing, isSameSailing, namesOf } from "./common/sailing.js";
import { checkServiceProvider } from "./common/service-provider.js";

const INTERNAL_PROCEDURE = "CMV01";
const BILLS_PER_RESULT = 100;

export const changeVessel = defineProcedure("CMV", (context) => {
  const { input, procedure, sender, attempt, refuse, warn, send } = context;
  checkServiceProvider(context, input.serviceProvider);
  checkSailing(context, input);
  if (isSameSailing(input.previous, input)) refuse("sailingUnchanged");
  checkCarriers(context, input.dischargePort);

  const billNumbers = input.billNumbers.some(Boolean) ? input.billNumbers : wholeSailing(context);
  const bills = billNumbers.flatMap((billNumber, index) =>
    billNumber
      ? [{ billNumber, ...attempt(() => refile(context, findChangeable(context, billNumber, index)), billNumber) }]
      : [],
  );
  warn("internalProcessing");
  for (const listed of inBatches(bills, BILLS_PER_RESULT)) {
    send.results(sender.code, { ...input, procedure, internalProcedure: INTERNAL_PROCEDURE, bills: listed });
  }

  // Judged together once all have moved, so that one notice lists their discrepancies.
  const changed = bills.filter(({ succeeded }) => succeeded).map(({ billNumber }) => billNumber);
  reviewFilings(context, changed);
  announce(context, changed);
});

function checkCarriers(context: Context<"CMV">, dischargePort: string): void {
  const { input } = context;
  for (const { carrier } of [input.previous, input]) checkActsForCarrier(context, { carrier, dischargePort });
}

function wholeSailing(context: Context<"CMV">): string[] {
  const { input, store, refuse } = context;
  const filings = store.filings
    .onSailing(input.previous)
    .filter((filing) => filing.filedAt && isSenders(context, filing) && isSelected(context, filing));
  if (filings.length === 0) refuse("nothingToChange");
  return filings.map(({ billNumber }) => billNumber);
}

function findChangeable(context: Context<"CMV">, billNumber: string, index: number): Filing {
  const { store, refuse } = context;
  const filing = store.filings.find({ billNumber }) ?? refuse("notFiled", index);
  if (!filing.filedAt) refuse("notFiled", index);
  if (!isSenders(context, filing)) refuse("notTheSenders", index);
  if (!isSelected(context, filing)) refuse("filedElsewhere", index);
  checkCarriers(context, filing.dischargePort);
  return filing;
}

function isSenders({ sender }: Context<"CMV">, filing: Filing): boolean {
  const isHouse = Boolean(filing.masterBillNumber);
  return sender.role === "nvocc" ? isHouse && isFilerOrNotified(filing, sender.code) : !isHouse;
}

function isSelected({ input }: Context<"CMV">, filing: Filing): boolean {
  return isSameSailing(filing, input.previous) && ["", filing.dischargePort].includes(input.dischargePort);
}

function refile(context: Context<"CMV">, filing: Filing): void {
  const { input, now, store, pick } = context;
  const { relaxedArea, ...plannedDeparture } = pick("plannedDeparture", input);
  store.filings.update(filing, {
    ...pick("sailing", input),
    relaxedArea: Boolean(relaxedArea),
    text: { ...filing.text, ...namesOf(context, input), ...plannedDeparture, operatorVoyage: input.operatorVoyage },
    filedAt: now,
    ownFiledAt: now,
    ...updatedNow(context),
  });
  store.filings.update({ billNumber: filing.masterBillNumber || filing.billNumber }, { housesComplete: false });
}

function announce(context: Context<"CMV">, billNumbers: readonly string[]): void {
  const { store } = context;
  const masters = new Set<string>();
  for (const billNumber of billNumbers) {
    const filing = store.filings.get({ billNumber });
    reportToCustoms(context, filing);
    announceNotice(context, filing);
    if (!filing.masterBillNumber) masters.add(billNumber);
    else if (store.advanceNotices.find(filing)) masters.add(filing.masterBillNumber);
  }
  for (const master of masters) announceRelatedNotices(context, master);
}
