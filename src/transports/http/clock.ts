import { Hono } from "hono";
import * as z from "zod";
import type { Exchange } from "../../centre/centre.js";
import { advanceClock, setClock } from "../../centre/control/state.js";
import { formatStamp } from "../../time/stamp.js";
import type { ListenerParts } from "../listener.js";
import { summaryOf } from "./journal.js";
import { jsonOf } from "./request.js";

export const clockSetting = z.strictObject({ now: z.string().describe("JST, such as 2026-04-01T10:00") });
export const clockAdvance = z.strictObject({ by: z.string().describe("Such as 30m, 2h or 1d12h") });

export function clockRoutes({ centre, log }: ListenerParts): Hono {
  const reading = () => ({ now: formatStamp(centre.clock.now()), fixed: centre.clock.fixed !== undefined });
  function moved(exchanges: readonly Exchange[]) {
    log.exchanges(exchanges);
    return { ...reading(), ran: exchanges.map(({ entry }) => summaryOf(entry)) };
  }
  return new Hono()
    .get("/clock", (context) => context.json(reading()))
    .put("/clock", async (context) => {
      const { now } = await jsonOf(context, clockSetting);
      return context.json(moved(setClock(centre, now)));
    })
    .post("/clock/advance", async (context) => {
      const { by } = await jsonOf(context, clockAdvance);
      return context.json(moved(advanceClock(centre, by)));
    });
}
