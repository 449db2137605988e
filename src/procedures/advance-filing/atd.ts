import { checkOceanCarrier } from "../common/carriers.js";
import { customsAtPort } from "../common/customs.js";
import { defineProcedure } from "../procedure.js";
import { refreshCargo } from "./common/cargo-discrepancies.js";
import { reviewFilings } from "./common/review.js";
import { checkServiceProvider } from "./common/service-provider.js";

export const reportDeparture = defineProcedure("ATD", (context) => {
  const { input, sender, now, store, registry, refuse, send } = context;
  checkServiceProvider(context, input.serviceProvider);
  checkOceanCarrier(context, input.carrier);
  if (sender.role === "carrier" && sender.carrier !== input.carrier) refuse("otherCarrier");
  if (sender.role === "agent" && !registry.isAgentOf(sender, input.carrier)) refuse("noAgency");
  const known = store.departures.find(input);
  if (input.processType === "9" && known) refuse("alreadyReported");
  if (input.processType === "5" && !known) refuse("notReported");

  const departure = store.departures.save({
    ...input,
    relaxedArea: Boolean(input.relaxedArea),
    reporter: sender.code,
    provider: sender.serviceProvider ?? "",
    reportedAt: now,
  });
  const filings = store.filings.onSailing(departure);
  const offices = filings.map(({ dischargePort }) => customsAtPort(context, dischargePort));
  send.departureReport(offices, { ...input, ...departure });

  // A house that follows its master leaves with it, whatever sailing it is filed for.
  const houses = filings.flatMap(({ billNumber }) => store.filings.housesOf(billNumber));
  const departed = [...filings, ...houses.filter(({ followsMaster }) => followsMaster)];
  reviewFilings(
    context,
    departed.map(({ billNumber }) => billNumber),
  );
  for (const { billNumber } of store.cargo.awaitingDepartureFrom(input.loadingPort)) refreshCargo(context, billNumber);
});
