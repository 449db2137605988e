import { defineProcedure } from "../procedure.js";
import { van } from "./common/vanning.js";

export const vanLot = defineProcedure("VAE", (context) => van(context, context.input.containers, [context.input]));
