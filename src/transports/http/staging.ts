import { isAbsolute, relative, resolve } from "node:path";
import { Hono } from "hono";
import * as z from "zod";
import { givenText, playText } from "../../language/catalogue/given.js";
import { giveStage } from "../../replay/given/given.js";
import { givenValues, STAGES } from "../../replay/given/stages.js";
import { playLive } from "../../replay/play-live.js";
import { formatStamp } from "../../time/stamp.js";
import type { ListenerParts } from "../listener.js";
import { summaryOf } from "./journal.js";
import { problem } from "./problem.js";
import { jsonOf } from "./request.js";

export const givenRequest = givenValues.extend({ stage: z.string().describe(STAGES.join(", ")) });

export const playRequest = z.strictObject({
  scenario: z.string().min(1).describe("A folder below the server's own, or a shipped scenario such as demo"),
  until: z.string().optional().describe("The last message file to send"),
});

export function stagingRoutes({ centre, log }: ListenerParts): Hono {
  return new Hono()
    .post("/given", async (context) => {
      const { stage, ...values } = await jsonOf(context, givenRequest);
      const { given, exchanges } = giveStage(centre, stage, values);
      log.note(givenText.staged(stage, exchanges.length));
      return context.json(given, 201);
    })
    .post("/play", async (context) => {
      const { scenario, until } = await jsonOf(context, playRequest);
      if (leadsOutside(scenario)) throw problem(400, playText.outside(scenario));
      const { exchanges, note } = playLive(centre, scenario, until);
      log.exchanges(exchanges);
      log.note(note);
      const ran = exchanges.map(({ entry }) => summaryOf(entry));
      return context.json({ now: formatStamp(centre.clock.now()), fixed: true, ran });
    });
}

/** An error about a scenario quotes its files, so a request must not choose among all of the host's. */
function leadsOutside(folder: string): boolean {
  const path = relative(".", resolve(folder));
  return isAbsolute(path) || path.split(/[\\/]/)[0] === "..";
}
