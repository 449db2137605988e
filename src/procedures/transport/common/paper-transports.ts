import { checkUnmarked, placeMark } from "../../common/marks.js";
import { currentCargo, isLifting } from "../../customs/common/marking.js";
import type { Context } from "../../procedure.js";
import { approve, transportValues } from "./approval.js";
import { checkNotSetOut, releaseCargo } from "./cancellation.js";
import { isPlace, managerOf, officeOverPlace } from "./places.js";

const [GENERAL, OF_LANDED_CARGO] = ["NR", "KR"];

/** Such a transport is approved without ever having been declared in the system. */
export function registerPaperTransport(context: Context<"PSH" | "PAM">): string {
  const { input, sender, store, refuse, send, pick } = context;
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
  const row = { ...entered, transportNumber, declarant: input.applicant || sender.code, entered };
  const registered = store.transports.insert({ ...row, status: "approved" });
  store.transportCargo.insert({ transportNumber, billNumber });
  placeMark(context, billNumber, "transportDeclared", transportNumber);
  const managers = [origin, destination].map((place) => managerOf(context, place));
  send.approvedCargo(managers, transportValues(context, approve(context, registered)));
  return transportNumber;
}

function cancel(context: Context<"PSH" | "PAM">): string {
  const { input, store, refuse } = context;
  const mark = store.marks.find({ number: input.billNumber, mark: "transportDeclared" }) ?? refuse("notPlaced");
  const transport = store.transports.find({ transportNumber: mark.reference });
  if (!transport || transport.declaredAt) return refuse("notPlaced");
  checkNotSetOut(context, transport);
  releaseCargo(context, transport);
  store.transports.remove(transport);
  return transport.transportNumber;
}
