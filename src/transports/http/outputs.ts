import { type Context, Hono } from "hono";
import * as z from "zod";
import type { Centre } from "../../centre/centre.js";
import { httpText } from "../../language/catalogue/http.js";
import type { Output } from "../../store/centre/outputs.js";
import type { ListenerParts } from "../listener.js";
import { bytesResponse, documentOf, wantsJson } from "./forms.js";
import { requireLogin } from "./login.js";
import { problem } from "./problem.js";
import { pageSize, pause, queryOf } from "./request.js";

const MAX_WAIT_SECONDS = 60;
/** Outputs come from any transport, the clock, a restore or the end of a delay. Looking again sees them all. */
const LOOK_MS = 20;

export const outputsQuery = z.strictObject({
  wait: z.coerce.number().min(0).max(MAX_WAIT_SECONDS).default(0).describe("Seconds to wait while there is none"),
  limit: pageSize,
});

/** A user's queue. An output stays in it until it is acknowledged. */
export function outputRoutes({ centre, log }: ListenerParts): Hono {
  const { store } = centre;
  return new Hono()
    .get("/outputs", async (context) => {
      const user = requireLogin(context, centre.registry);
      const { wait, limit } = queryOf(context, outputsQuery);
      const deadline = performance.now() + wait * 1000;
      let outputs: Output[];
      do {
        log.exchanges(centre.catchUp());
        outputs = store.outputs.waitingFor(user.code, "http", limit);
      } while (outputs.length === 0 && performance.now() < deadline && (await pause(context, LOOK_MS)));
      return context.json(outputs.map((output) => ({ id: output.id, ...documentOf(centre.layouts, output) })));
    })
    .get("/outputs/:id", (context) => {
      const output = ownOutput(context, centre);
      if (output.delivered) throw problem(410, httpText.acknowledged(output.id));
      return wantsJson(context)
        ? context.json(documentOf(centre.layouts, output))
        : bytesResponse(context, output.bytes);
    })
    .delete("/outputs/:id", (context) => {
      store.outputs.markDelivered(ownOutput(context, centre));
      return context.body(null, 204);
    });
}

/** Another user's output looks like one that does not exist. */
function ownOutput(context: Context, { registry, store }: Centre): Output {
  const user = requireLogin(context, registry);
  const id = context.req.param("id");
  const output = store.outputs.find({ id: Number(id) });
  if (output?.recipient === user.code && output.route === "http" && output.notBefore <= Date.now()) return output;
  throw problem(404, httpText.noOutput(user.code, id));
}
