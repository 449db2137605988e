import { defineProcedure } from "../procedure.js";
import { van } from "./common/vanning.js";

export const vanContainer = defineProcedure("VAN", (context) => van(context, [context.input], context.input.cargo));
