import type { TransportDeclaration } from "../../generated/layouts.js";
import { CANCEL } from "../common/process-types.js";
import { removeTransport } from "../common/waiting-transports.js";
import { defineProcedure, type Services } from "../procedure.js";
import { saveTransport, start, submit } from "./common/declaration.js";
import { checkDeclarationItems, checkUndeclared, ownTransport } from "./common/declaration-checks.js";
import { officeOverPlace } from "./common/places.js";

export const declareTransport = defineProcedure(
  "OLC",
  (context) => {
    const { input, refuse, pick } = context;
    if (input.transportNumber) {
      const earlier = ownTransport(context, input.transportNumber);
      if (earlier.status === "registered") refuse("onlyRegistered");
      checkUndeclared(context, earlier);
      removeTransport(context, earlier);
    }
    if (input.processType === CANCEL) return {};

    checkDeclarationItems(context, input);
    const transport = saveTransport(context, pick("transportDeclaration", input), input.transportNumber);
    submit(context, transport, input.startMoment);
    return { transportNumber: transport.transportNumber };
  },
  {
    start: (context, transportNumber) => start(context, context.store.transports.get({ transportNumber })),
    startFromManifest: (context, billNumber) =>
      start(context, saveTransport(context, declarationOnManifest(context, billNumber))),
  },
);

/** What would have been entered for the blanket approval or the transit that came with a manifest entry or a house. */
function declarationOnManifest(context: Services, billNumber: string): TransportDeclaration {
  const { store, registry, pick } = context;
  const cargo = store.cargo.get({ billNumber });
  const house = store.houses.find(cargo);
  const { blanketApproval, transit } = house ? { ...house, blanketApproval: "" } : store.manifestBills.get(cargo);
  const origin = cargo.storedAt || cargo.dischargePort;
  const common = { origin, transportMode: transit.transitMode, bills: [{ ...cargo.text, billNumber }] };
  if (blanketApproval) {
    const destination = registry.blanketApprovals.get(blanketApproval)?.destination;
    return pick("transportDeclaration", { ...common, blanketApproval, destination, purpose: "SHI" });
  }
  const { transitDestination: destination = "", transitStart: plannedStart, transitEnd: plannedEnd } = transit;
  const transportKind = officeOverPlace(context, origin) === officeOverPlace(context, destination) ? "KK" : "KR";
  return pick("transportDeclaration", {
    ...common,
    transportKind,
    destination,
    plannedStart,
    plannedEnd,
    purpose: "FED",
  });
}
