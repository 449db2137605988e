import { type Context, Hono } from "hono";
import { requestText } from "../../language/catalogue/http.js";
import { LIMITS, type ListenerParts } from "../listener.js";
import { clockRoutes } from "./clock.js";
import { faultRoutes } from "./faults.js";
import { type Access, controlGuard, hostGuard, originGuard } from "./guard.js";
import { journalRoutes } from "./journal.js";
import { messageRoutes } from "./messages.js";
import { describeApi } from "./openapi.js";
import { outputRoutes } from "./outputs.js";
import { answerError, problem } from "./problem.js";
import { bodyWithin } from "./request.js";
import { stagingRoutes } from "./staging.js";
import { stateRoutes } from "./state.js";
import { stubRoutes } from "./stubs.js";

/** The routes in order: each passes through the guards above it. */
export function createApp(parts: ListenerParts, access: Access, extra = new Hono()): Hono {
  const { log, limits = LIMITS } = parts;
  const app: Hono = new Hono()
    .use(originGuard(access))
    .get("/health", (context) => context.json({ status: "ok" }))
    .get("/openapi.json", (context) => context.json(describeApi()))
    .route("/", messageRoutes(parts))
    .on("GET", ["/outputs", "/outputs/:id"], hostGuard(access))
    .route("/", outputRoutes(parts))
    .use(controlGuard(access))
    .route("/control", stateRoutes(parts))
    .use(bodyWithin(limits.requestBytes))
    .route("/control", clockRoutes(parts))
    .route("/control", journalRoutes(parts))
    .route("/control", faultRoutes(parts))
    .route("/control", stubRoutes(parts))
    .route("/control", stagingRoutes(parts))
    .route("/", extra)
    .notFound((context) => refuseRoute(app, context))
    .onError((error, context) => answerError(log, error, context));
  return app;
}

function refuseRoute(app: Hono, context: Context): never {
  const { method, path } = context.req;
  const takes = (other: string): boolean =>
    app.router.match(other, path)[0].some(([[, route]]) => route.method === other);
  const allowed = ["GET", "POST", "PUT", "DELETE"].filter(takes).join(", ");
  if (!allowed) throw problem(404, requestText.noRoute(path));
  context.header("Allow", allowed);
  throw problem(405, requestText.wrongMethod(path, method, allowed));
}
