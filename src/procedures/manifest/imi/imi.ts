import { defineProcedure } from "../../procedure.js";
import { showBill, showEntries } from "./entries.js";
import { listBillStates, listBills, listContainers } from "./lists.js";
import { checkInquiry } from "./scope.js";
import { summarise } from "./summary.js";

export const inquireIntoManifest = defineProcedure("IMI", (context) => {
  const inquiry = checkInquiry(context);
  const answers: Record<string, () => void> = {
    A: () => summarise(inquiry),
    B: () => listBillStates(inquiry),
    C: () => listContainers(inquiry, "all", "containerList", "noContainers"),
    D: () => showEntries(inquiry),
    E: () => listContainers(inquiry, "aboard", "containersAboard", "noContainersAboard"),
    F: () => showBill(inquiry),
    G: () => listBills(inquiry, "all", "billItems", "noBills"),
    H: () => listContainers(inquiry, "all", "containerItems", "noContainers"),
    K: () => listBills(inquiry, "landed", "landedBills", "noLandedBills"),
    T: () => listBills(inquiry, "underBlanket", "billsUnderBlanket", "noBillsUnderBlanket"),
    R: () => listBills(inquiry, "underNotice", "billsUnderNotice", "noBillsUnderNotice"),
    S: () => listBills(inquiry, "discrepant", "discrepantBills", "noDiscrepantBills"),
  };
  answers[context.input.inquiryType]?.();
});
