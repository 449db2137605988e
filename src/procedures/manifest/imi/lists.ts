import type { BillSelection } from "../../../store/manifest/manifest-bills.js";
import type { ContainerSelection } from "../../../store/manifest/manifest-containers.js";
import { type InquiryOutput, type InquiryRule, nextPage } from "./pages.js";
import type { Inquiry } from "./scope.js";
import { billStateValues, billValues, containerValues, headingOf } from "./values.js";

/** IMI 4(4)(A) and 5(3) */
export function listBillStates(inquiry: Inquiry): void {
  const { sender, store, send } = inquiry;
  const states = nextPage(inquiry, {
    output: "billList",
    ifNone: "noBills",
    seek: (stretch) => store.manifestBills.statesInStretch(stretch),
    positionOf: (state) => state.billNumber,
  });
  const bills = states.map((state) => billStateValues(inquiry, state));
  send.billList(sender.code, { bills, ...headingOf(inquiry, states[0].carrier) });
}

/** IMI 4(4)(A), 5(8) and (10) to (13) */
export function listBills(
  inquiry: Inquiry,
  selection: BillSelection,
  output: InquiryOutput,
  ifNone: InquiryRule,
): void {
  const { sender, store, send } = inquiry;
  const bills = nextPage(inquiry, {
    output,
    ifNone,
    seek: (stretch) => store.manifestBills.inStretch(stretch, selection),
    positionOf: (bill) => bill.billNumber,
  });
  send[output](sender.code, {
    ...headingOf(inquiry, bills[0].carrier),
    bills: bills.map((bill) => billValues(inquiry, bill)),
  });
}

/** IMI 4(5)(A), 5(4), (6) and (9) */
export function listContainers(
  inquiry: Inquiry,
  selection: ContainerSelection,
  output: InquiryOutput,
  ifNone: InquiryRule,
): void {
  const { sender, store, send } = inquiry;
  const containers = nextPage(inquiry, {
    output,
    ifNone,
    seek: (stretch) => store.manifestContainers.inStretch(stretch, selection),
    positionOf: (container) => container.containerNumber,
  });
  send[output](sender.code, {
    ...headingOf(inquiry, containers[0].carrier),
    containers: containers.map((container) => containerValues(inquiry, container)),
  });
}
