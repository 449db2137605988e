import type { ShippingInstruction } from "../../store/export/shipping-instructions.js";
import { withFallback } from "../common/fallback.js";
import { placeMark } from "../common/marks.js";
import { CANCEL, CORRECT } from "../common/process-types.js";
import { type Context, defineProcedure, type Services } from "../procedure.js";
import { isDeclared } from "./common/clearance-state.js";
import { isReshipment } from "./common/export-cargo.js";
import { partiesTo } from "./common/instructions.js";
import { deleteLot, issueExportNumber, lapse, ownPlannedLot, planLot } from "./common/registration.js";

/** What follows the N-S/I number in the numbers of its lots. */
const SUFFIXES = Array.from({ length: 99 }, (_, index) => String(index + 1).padStart(2, "0"));

export const registerExportCargo = defineProcedure(
  "ECR",
  (context) => {
    const { input, store, refuse } = context;
    const isChange = input.processType === CORRECT || input.processType === CANCEL;
    const billNumber = isChange ? ownPlannedLot(context).billNumber : register(context);
    const { importBillNumber, instructionNumber } = store.exportLots.of(billNumber);
    if (importBillNumber) refuse("registeredByRcr");
    if (input.processType === CANCEL) {
      deleteLot(context, store.cargo.get({ billNumber }));
    } else {
      if (input.instructionNumber && input.instructionNumber !== instructionNumber) refuse("instructionFixed");
      setReshipment(context, billNumber);
      const instructed = store.shippingInstructions.find({ instructionNumber })?.text;
      planLot(context, billNumber, withFallback(input, instructed));
    }
    return { exportNumber: billNumber };
  },
  { lapse },
);

function register(context: Context<"ECR">): string {
  const { input, procedure, sender, store, refuse } = context;
  const { instructionNumber } = input;
  const instruction = instructionNumber ? usableInstruction(context) : undefined;
  const billNumber =
    input.exportNumber ||
    (instruction ? (numberUnder(context, instruction) ?? refuse("instructionFull")) : issueExportNumber(context));
  if (store.cargo.find({ billNumber })) refuse("billRegistered");
  store.cargo.insert({ billNumber, origin: procedure, kind: "export" });
  store.exportLots.insert({ billNumber, registrant: sender.code, instructionNumber });
  return billNumber;
}

function usableInstruction({ input, sender, store, refuse }: Context<"ECR">): ShippingInstruction {
  const instruction = store.shippingInstructions.find(input) ?? refuse("instructionUnknown");
  return partiesTo(instruction).includes(sender.code) ? instruction : refuse("notInstructed");
}

function numberUnder({ store }: Services, { instructionNumber }: ShippingInstruction): string | undefined {
  return SUFFIXES.map((suffix) => instructionNumber + suffix).find((billNumber) => !store.cargo.find({ billNumber }));
}

function setReshipment(context: Context<"ECR">, billNumber: string): void {
  const { input, store, refuse } = context;
  if (Boolean(input.reshipment) === isReshipment(context, billNumber)) return;
  if (isDeclared(context, billNumber)) refuse("lotDeclared");
  if (input.reshipment) placeMark(context, billNumber, "reshipmentRegistered");
  else store.marks.remove({ number: billNumber, mark: "reshipmentRegistered" });
}
