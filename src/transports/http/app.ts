import { Hono } from "hono";
import { LIMITS, type ListenerParts } from "../listener.js";
import { type Access, controlGuard, originGuard } from "./guard.js";
import { messageRoutes } from "./messages.js";
import { outputRoutes } from "./outputs.js";
import { answerError, problem } from "./problem.js";
import { bodyWithin } from "./request.js";

/** The routes in order: each passes through the guards above it. */
export function createApp(parts: ListenerParts, access: Access, extra = new Hono()): Hono {
  const { log, limits = LIMITS } = parts;
  return new Hono()
    .use(originGuard(access))
    .get("/health", (context) => context.json({ status: "ok" }))
    .route("/", messageRoutes(parts))
    .route("/", outputRoutes(parts))
    .use(controlGuard(access))
    .use(bodyWithin(limits.requestBytes))
    .route("/", extra)
    .notFound(({ req }) => {
      throw problem(404, `There is no route ${req.method} ${req.path}. GET /openapi.json lists the routes.`);
    })
    .onError((error, context) => answerError(log, error, context));
}
