import type { Outputs } from "../../../generated/layouts.js";
import type { AirTransport } from "../../../store/air/air-transports.js";
import { addDays, dayOf } from "../../../time/stamp.js";
import type { Draft, Sending, Services } from "../../procedure.js";
import { isDeclaration, isInSystem, kindOf } from "./routes.js";

type Announcing = Sending<{
  airApprovalInside: "AZZ002";
  airApprovalOutside: "AZZ003";
  airArrivalForm: "AZZ004";
  reshipmentApproval: "AZZ005";
  seaToAirApproval: "AZZ006";
  approvedAirCargo: "AZZ007";
}>;

const [SIMPLE, BY_DOCUMENTS] = ["1", "2"];
const [BONDED_DIVISION, SURVEILLANCE_DIVISION] = ["B", "C"];

/** Approves a declaration, and tells the declarant and the bonded areas at both ends. */
export function approveAirTransport(context: Announcing, declared: AirTransport): AirTransport {
  const { now, store, registry, send } = context;
  const transport = store.airTransports.update(declared, { status: "approved", approvedAt: now });
  const { declarant, origin, destination } = transport;
  const values = airTransportValues(context, transport);
  for (const output of approvalOutputs(context, transport)) send[output](declarant, values);

  const areas = [origin, destination].map((area) => registry.bondedAreas.get(area));
  const managers = areas.filter((area) => area?.airTransportNotices).map((area) => area?.manager);
  send.approvedAirCargo(
    managers.filter((manager) => manager !== declarant),
    values,
  );
  return transport;
}

function approvalOutputs(context: Services, transport: AirTransport): (keyof Announcing["send"])[] {
  const kind = kindOf(transport);
  if (kind !== "import") return [`${kind}Approval`];
  return isInSystem(context, transport.destination) ? ["airApprovalInside"] : ["airApprovalOutside", "airArrivalForm"];
}

/** Fits every output of an air transport. */
export function airTransportValues({ registry }: Services, transport: AirTransport): Draft<Outputs["AZZ011"]> {
  const approvalDate = dayOf(transport.approvedAt);
  const examination = transport.examined ? BY_DOCUMENTS : SIMPLE;
  return {
    ...transport,
    division: kindOf(transport) === "seaToAir" ? SURVEILLANCE_DIVISION : BONDED_DIVISION,
    originName: registry.bondedAreas.get(transport.origin)?.name,
    destinationName: registry.bondedAreas.get(transport.destination)?.name,
    examination: isDeclaration(transport) ? examination : "",
    declarantName: registry.users.get(transport.declarant)?.name,
    declarationDate: dayOf(transport.declaredAt),
    approvalDate,
    periodStart: approvalDate && addDays(approvalDate, 1),
    periodEnd: approvalDate && addDays(approvalDate, transport.periodDays),
  };
}
