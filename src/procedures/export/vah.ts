import { defineProcedure } from "../procedure.js";
import { issueGateSlip } from "./common/gate-slips.js";
import { van, yardAt } from "./common/vanning.js";

export const vanWithGateSlip = defineProcedure("VAH", (context) => {
  const { input } = context;
  van(context, [input], input.cargo);
  issueGateSlip(context, input.cargo, yardAt(context, input.destination));
});
