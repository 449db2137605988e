import type { TransportedAwb } from "../../generated/layouts.js";
import type { CustomsOffice } from "../../registry/schema.js";
import type { AirTransport } from "../../store/air/air-transports.js";
import { customsOverArea } from "../common/customs.js";
import { checkOfficeHours } from "../common/office-hours.js";
import { type Context, defineProcedure } from "../procedure.js";
import { airTransportValues, approveAirTransport } from "./common/approval.js";
import { awbOn, isDeclaration, isInSystem, kindOf } from "./common/routes.js";
import { checkAirTransport } from "./common/transport-checks.js";

type Declaring = Context<"OLT01">;

const SPECIFIED_DAYS = 7;
const USUAL_DAYS = 7;
const SPECIFIED_RECEIPTS = {
  import: "specifiedImport",
  reshipment: "specifiedReshipment",
  seaToAir: "specifiedSeaToAir",
} as const;

export const declareAirTransport = defineProcedure("OLT01", (context) => {
  const { input, sender, now, store } = context;
  const awbs = checkAirTransport(context);
  const office = officeDeclaredTo(context);
  if (isDeclaration(input)) checkOfficeHours(context, office, "bonded");

  const transport = store.airTransports.insert({
    ...input,
    awbs,
    transportNumber: store.counters.issue("transport"),
    status: "underExamination",
    declarant: sender.code,
    declaredAt: now,
    customsOffice: office.code,
    periodDays: periodDays(context),
    examined: isSelected(context, awbs),
  });
  for (const carried of awbs) {
    const awb = awbOn(input, carried);
    store.airStock.add(awb, input.origin, { declared: Number(carried.packages) });
    if (kindOf(input) === "seaToAir") store.airMarks.insert({ ...awb, mark: "declaredFromSea" });
  }

  if (isDeclaration(input)) examine(context, transport, office);
  else register(context, transport, office);
  return { transportNumber: transport.transportNumber };
});

/** 5(2)(B) */
function officeDeclaredTo({ input, registry }: Declaring): CustomsOffice {
  const named = input.customsOffice || registry.blanketApprovals.get(input.blanketApproval)?.office;
  const office = named ? registry.customsOffices.get(named) : registry.officeOverArea(input.origin);
  if (!office) throw new Error("The layout has let an unknown office or origin pass");
  return office;
}

/** 5(2)(D) */
function periodDays({ input, registry }: Declaring): number {
  if (input.specified) return SPECIFIED_DAYS;
  const approval = registry.blanketApprovals.get(input.blanketApproval);
  return approval?.days ?? registry.transportDays(input.origin, input.destination) ?? USUAL_DAYS;
}

/** 5(2)(E) */
function isSelected({ procedure, input, sender, registry }: Declaring, awbs: readonly TransportedAwb[]): boolean {
  const declaration = { procedure, declarant: sender.code, destination: input.destination };
  return awbs.some(({ awbNumber, goods }) =>
    registry.needsExamination({ ...declaration, billNumber: awbNumber, goods }),
  );
}

function examine(context: Declaring, transport: AirTransport, office: CustomsOffice): void {
  const { send } = context;
  if (transport.examined) {
    const values = airTransportValues(context, transport);
    send[`${kindOf(transport)}Copy`](transport.declarant, values);
    send.toExamine(office.user, values);
  } else {
    const approved = approveAirTransport(context, transport);
    send.simplyApproved(office.user, airTransportValues(context, approved));
  }
}

function register(context: Declaring, entered: AirTransport, office: CustomsOffice): void {
  const { now, store, send } = context;
  const { blanketApproval, destination, declarant } = entered;
  const deleted = Boolean(blanketApproval) && !isInSystem(context, destination);
  const transport = store.airTransports.update(entered, { status: "approved", approvedAt: now, deleted });

  const values = airTransportValues(context, transport);
  send[blanketApproval ? "individualTransport" : SPECIFIED_RECEIPTS[kindOf(transport)]](declarant, values);
  if (transport.examined) {
    send.registeredAtOrigin(office.user, values);
    send.registeredAtDestination(customsOverArea(context, destination), values);
  }
}
