import { type Context, Hono } from "hono";
import * as z from "zod";
import type { Exchange } from "../centre/centre.js";
import { faultInjection } from "../centre/control/faults.js";
import { addFault, advanceClock, setClock } from "../centre/control/state.js";
import { InputError } from "../errors/input-error.js";
import { queryOf } from "../transports/http/request.js";
import { controlsPage } from "./controls-page.js";
import type { ConsoleParts } from "./page.js";

type Typed = Record<string, string>;

/** The journal entries of what fell due: `ran` of them, following the entry `after`. */
const fellDue = z.object({ ran: z.coerce.number().int().min(0).optional(), after: z.coerce.number().int().optional() });

export function controlPages({ centre, log }: ConsoleParts): Hono {
  /** `act` returns where to go next, so that loading that page again does nothing twice. */
  const control = (act: (typed: Typed) => string) => async (context: Context) => {
    const typed = Object.fromEntries(new URLSearchParams(await context.req.text()));
    try {
      return context.redirect(act(typed), 303);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return context.html(controlsPage(centre, { problem: error.message, typed }), 400);
    }
  };

  function moved(exchanges: readonly Exchange[]): string {
    log.exchanges(exchanges);
    const [first] = exchanges;
    return `/controls?ran=${exchanges.length}${first ? `&after=${first.entry.id - 1}` : ""}#clock`;
  }

  function inject(typed: Typed): string {
    const { data, error } = faultInjection.safeParse(typed);
    if (error)
      throw new InputError(error.issues.map(({ path, message }) => `${path.join(".")}: ${message}.`).join(" "));
    addFault(centre, data);
    return "/controls#faults";
  }

  function clear(): string {
    centre.store.faults.clear();
    return "/controls#faults";
  }

  return new Hono()
    .get("/controls", (context) => {
      const { ran: limit, after } = queryOf(context, fellDue);
      const ran = limit === undefined ? undefined : centre.store.journal.list({ after, limit });
      return context.html(controlsPage(centre, { ran }));
    })
    .post(
      "/console/clock",
      control(({ now = "" }) => moved(setClock(centre, now))),
    )
    .post(
      "/console/clock/advance",
      control(({ by = "" }) => moved(advanceClock(centre, by))),
    )
    .post("/console/faults", control(inject))
    .post("/console/faults/clear", control(clear));
}
