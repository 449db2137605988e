import type { Frame } from "../../wire/frames/frame.js";
import type { ConsoleParts } from "../page.js";
import { messagePath } from "../paths.js";

/** Has the centre answer some messages, and gives the page that shows what came of them. */
export function submit({ centre, log }: ConsoleParts, frames: readonly Frame[], origin = "console"): { page: string } {
  log.exchanges(centre.catchUp());
  // A page is no transport and takes no delivery: the outputs leave as those of a file in the spool do.
  const exchanges = centre.store.transaction(() => frames.map((frame) => centre.receive(frame, origin, "spool")));
  log.exchanges(exchanges);
  const [first, second] = exchanges;
  return { page: first && !second ? messagePath(first.entry.id) : "/" };
}
