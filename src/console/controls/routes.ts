import { type Context, Hono } from "hono";
import * as z from "zod";
import type { Exchange } from "../../centre/centre.js";
import { faultInjection } from "../../centre/control/faults.js";
import { addFault, advanceClock, resetCentre, setClock } from "../../centre/control/state.js";
import { InputError } from "../../errors/input-error.js";
import { journalText } from "../../language/catalogue/console/journal.js";
import { givenText } from "../../language/catalogue/given.js";
import { httpText } from "../../language/catalogue/http.js";
import { giveStage } from "../../replay/given/given.js";
import { givenValues } from "../../replay/given/stages.js";
import { playLive } from "../../replay/play-live.js";
import { queryOf } from "../../transports/http/request.js";
import { parseYaml } from "../../yaml/yaml-file.js";
import { id } from "../journal/view.js";
import { type ConsoleParts, show } from "../page.js";
import { pathWith } from "../paths.js";
import type { Typed } from "./card.js";
import { controlsPage } from "./page.js";

/** What fell due is `ran` entries, following the entry `after`. What made cargo is the entries `from` one `to` another. */
const controlsView = z.object({ ran: id, after: id, from: id, to: id });

/** It returns where to go next, so that loading that page again does nothing twice. */
type Control = (typed: Typed) => string;

export function controlPages(parts: ConsoleParts): Hono {
  const { centre } = parts;
  const routes = new Hono().get("/controls", (context) => {
    const { ran: limit, after, from, to } = queryOf(context, controlsView);
    const ran = limit === undefined ? undefined : centre.store.journal.list({ after, limit });
    return show(context, centre, controlsPage(centre, { ran, staged: from && to ? { from, to } : undefined }));
  });
  for (const [path, control] of Object.entries({ ...clockControls(parts), ...stateControls(parts) })) {
    routes.post(`/console/${path}`, (context) => use(control, context));
  }
  return routes;

  async function use(control: Control, context: Context): Promise<Response> {
    const typed = Object.fromEntries(new URLSearchParams(await context.req.text()));
    try {
      return context.redirect(control(typed), 303);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return show(context, centre, controlsPage(centre, { problem: error.text, typed }), 400);
    }
  }
}

function clockControls({ centre, log }: ConsoleParts): Record<string, Control> {
  const { clock } = centre;
  function moved(exchanges: readonly Exchange[]): string {
    log.exchanges(exchanges);
    const [first] = exchanges;
    return `${pathWith("/controls", { ran: exchanges.length, after: first && first.entry.id - 1 })}#clock`;
  }
  return {
    clock: ({ now = "" }) => moved(setClock(centre, now)),
    "clock/advance": ({ by = "" }) => moved(advanceClock(centre, by)),
    "clock/stop": () => moved(setClock(centre, clock.now())),
    "clock/run"() {
      clock.run();
      return "/controls#clock";
    },
    "clock/follow"() {
      clock.followHost();
      return moved(centre.store.transaction(() => centre.catchUp()));
    },
  };
}

function stateControls({ centre, log }: ConsoleParts): Record<string, Control> {
  const { store } = centre;
  return {
    faults(typed) {
      addFault(centre, read(typed, "fault", faultInjection));
      return "/controls#faults";
    },
    "faults/clear"() {
      store.faults.clear();
      return "/controls#faults";
    },
    "stubs/clear"() {
      store.stubs.clear();
      return "/controls#stubs";
    },
    stage({ stage = "", ...typed }) {
      const { exchanges } = giveStage(centre, stage, read(typed, stage, givenValues));
      log.note(givenText.staged(stage, exchanges.length));
      return `${pathWith("/controls", { from: exchanges[0]?.entry.id, to: exchanges.at(-1)?.entry.id })}#made`;
    },
    demo() {
      // A second click, or a page left open, must not play it over what is there.
      if (!store.journal.isEmpty) throw new InputError(journalText.demoNeedsRoom);
      log.note(playLive(centre, "demo").note);
      return "/";
    },
    reset() {
      resetCentre(centre);
      log.note(httpText.reset);
      return "/";
    },
  };
}

/** A box that was left blank gives no value. */
function read<Data>(typed: Typed, name: string, schema: z.ZodType<Data>): Data {
  const filled = Object.entries(typed).flatMap(([key, value]) => (value.trim() ? [[key, value.trim()]] : []));
  return parseYaml(JSON.stringify(Object.fromEntries(filled)), name, schema).data;
}
