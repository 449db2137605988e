import { Hono } from "hono";
import { faultInjection } from "../../centre/control/faults.js";
import { addFault } from "../../centre/control/state.js";
import type { ListenerParts } from "../listener.js";
import { jsonOf } from "./request.js";

export function faultRoutes({ centre }: ListenerParts): Hono {
  const { faults } = centre.store;
  return new Hono()
    .get("/faults", (context) => context.json(faults.pending()))
    .post("/faults", async (context) => context.json(addFault(centre, await jsonOf(context, faultInjection)), 201))
    .delete("/faults", (context) => {
      faults.clear();
      return context.body(null, 204);
    });
}
