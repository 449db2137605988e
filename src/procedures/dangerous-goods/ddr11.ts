import type { Blocks } from "../../generated/layouts.js";
import { standingBooking } from "../booking/common/bookings.js";
import { checkOceanCarrier } from "../common/carriers.js";
import { CORRECT, REGISTER } from "../common/process-types.js";
import { partiesTo } from "../export/common/instructions.js";
import { type Context, type Draft, defineProcedure } from "../procedure.js";
import { checkUnconfirmed, ownDeclaration, STATUS } from "./common/declarations.js";

type Recalling = Context<"DDR11">;
type Recalled = Draft<Blocks["dangerousGoodsMessage"]>;

export const recallDangerousGoods = defineProcedure("DDR11", (context) => {
  const { input, sender, refuse, warn, send } = context;
  checkOceanCarrier(context, input.carrier);
  const keys = [input.dangerousGoodsNumber, input.bookingNumber, input.instructionNumber];
  if (keys.filter(Boolean).length !== 1) refuse("notOneKey");
  const recall = input.dangerousGoodsNumber ? fromDeclaration : input.bookingNumber ? fromBooking : fromInstruction;
  send[input.forContactSheet ? "recalledForSheet" : "recalled"](sender.code, recall(context));
  warn("sendAgain");
});

/** One that is confirmed can only be copied. The table of 0.1.0 says what the recall is for. */
function fromDeclaration(context: Recalling): Recalled {
  const { input } = context;
  const declaration = ownDeclaration(context, input);
  const processType = input.processType || (declaration.status === STATUS.confirmed ? REGISTER : CORRECT);
  if (processType === REGISTER) return { ...declaration, processType, dangerousGoodsNumber: "" };
  checkUnconfirmed(context, declaration);
  return { ...declaration, processType };
}

function fromBooking(context: Recalling): Recalled {
  const booking = standingBooking(context, context.input);
  const articles = booking.equipment.filter(({ unNumber }) => unNumber);
  return { ...booking, processType: REGISTER, yard: booking.loadingYard, articles };
}

function fromInstruction({ input, sender, store, refuse }: Recalling): Recalled {
  const instruction = store.shippingInstructions.find(input) ?? refuse("instructionUnknown");
  if (!partiesTo(instruction).includes(sender.code)) refuse("notInstructed");
  const { text } = instruction;
  return {
    ...text,
    processType: REGISTER,
    yard: store.bookings.find(text)?.loadingYard,
    shipperName: text.exporterName,
  };
}
