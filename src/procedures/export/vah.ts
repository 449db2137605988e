import { defineProcedure } from "../procedure.js";
import { issueGateSlip } from "./gate-slips.js";
import { destinationYard, van } from "./vanning.js";

export const vanWithGateSlip = defineProcedure("VAH", (context) => {
  const { input } = context;
  van(context, [input], input.cargo);
  issueGateSlip(context, input.cargo, destinationYard(context));
});
