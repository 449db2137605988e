import { checkUnmarked, placeMark } from "../../common/marks.js";
import type { Context } from "../../procedure.js";
import { approve, transportValues } from "../../transport/common/approval.js";
import { isPlace, managerOf, officeOverPlace } from "../../transport/common/places.js";
import { currentCargo, isLifting } from "../common/marking.js";

const [GENERAL, OF_LANDED_CARGO] = ["NR", "KR"];

/** Such a transport is approved without ever having been declared in the system. */
export function registerPaperTransport(context: Context<"PSH">): string {
  const { input, store, refuse, send, pick } = context;
  if (isLifting(input)) return cancel(context);
  const { billNumber, permitNumber, destination } = input;
  const cargo = currentCargo(context, input);
  const origin = cargo.storedAt;
  if (store.marks.has(billNumber, "transportDeclared")) refuse("alreadyPlaced");
  checkUnmarked(context, billNumber, ["switchedToAir"]);
  const office = (origin && officeOverPlace(context, origin)) || refuse("notInStorage");
  if (!isPlace(context, destination) || destination === origin) refuse("destinationUnsuited");
  if (
    store.transports.find({ transportNumber: permitNumber }) ||
    store.counters.couldIssue("transport", permitNumber)
  ) {
    refuse("numberTaken");
  }

  const transportNumber = permitNumber || store.counters.issue("transport");
  const transportKind = cargo.kind === "temporaryLanding" ? OF_LANDED_CARGO : GENERAL;
  const route = { origin, transportKind, customsOffice: office.code };
  const entered = pick("transportDeclaration", { ...input, ...route, bills: [{ billNumber }] });
  const row = { ...entered, transportNumber, declarant: input.applicant, entered };
  const registered = store.transports.insert({ ...row, status: "approved" });
  store.transportCargo.insert({ transportNumber, billNumber });
  placeMark(context, billNumber, "transportDeclared", transportNumber);
  const managers = [origin, destination].map((place) => managerOf(context, place));
  send.approvedCargo(managers, transportValues(context, approve(context, registered)));
  return transportNumber;
}

function cancel({ input, store, refuse }: Context<"PSH">): string {
  const mark = store.marks.find({ number: input.billNumber, mark: "transportDeclared" }) ?? refuse("notPlaced");
  const transport = store.transports.find({ transportNumber: mark.reference });
  if (!transport || transport.declaredAt) return refuse("notPlaced");
  const containerNumbers = store.stowage.containersHolding(input.billNumber);
  const parts = [
    store.cargo.get(input),
    ...containerNumbers.map((containerNumber) => store.containers.get({ containerNumber })),
  ];
  if (parts.some(({ storedAt }) => storedAt !== transport.origin)) refuse("cargoHasLeft");
  store.marks.remove(mark);
  store.transports.remove(transport);
  return transport.transportNumber;
}
