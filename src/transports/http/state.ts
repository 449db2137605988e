import { Hono } from "hono";
import { MAX_SNAPSHOT_BYTES, resetCentre, restoreSnapshot, takeSnapshot } from "../../centre/control/state.js";
import { httpText } from "../../language/catalogue/http.js";
import { LIMITS, type ListenerParts } from "../listener.js";
import { bytesResponse } from "./forms.js";
import { bodyWithin, bytesOf } from "./request.js";

export const SNAPSHOT_TYPE = "application/gzip";

export function stateRoutes({ centre, log, limits = LIMITS }: ListenerParts): Hono {
  return new Hono()
    .post("/reset", bodyWithin(limits.requestBytes), (context) => {
      resetCentre(centre);
      log.note(httpText.reset);
      return context.body(null, 204);
    })
    .get("/snapshot", (context) => bytesResponse(context, takeSnapshot(centre), SNAPSHOT_TYPE))
    .put("/snapshot", bodyWithin(MAX_SNAPSHOT_BYTES), async (context) => {
      restoreSnapshot(centre, await bytesOf(context));
      log.note(httpText.restored);
      return context.body(null, 204);
    });
}
