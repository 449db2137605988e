import { earlierLayouts } from "../layout/earlier-tables.js";
import type { Layouts } from "../layout/layouts.js";
import { linesOf } from "../layout/lines.js";
import type { ProcedureLayout } from "../layout/model.js";
import { bestFitting } from "../table-fit.js";
import { cutMessages, type Piece } from "./cutting.js";
import type { Frame } from "./frame.js";
import { readPlainFrame } from "./plain-frame.js";
import { readSavedFrame } from "./saved-frame.js";

/** The messages in some bytes. There are none unless the bytes start with a header. */
export function readFrames(layouts: Layouts, bytes: Buffer, charset?: string): Frame[] {
  return cutMessages(layouts, bytes).map((piece) => readFrame(layouts, charset ? { ...piece, charset } : piece));
}

export function readFrame(layouts: Layouts, piece: Piece): Frame {
  const read = (earlier?: ProcedureLayout): Frame =>
    readPlainFrame(layouts, piece, earlier) ?? readSavedFrame(layouts, piece, earlier);
  const frame = read();
  const { layout } = frame;
  if (!layout || !("senders" in layout) || !layout.earlier?.length) return frame;

  const attempt = (table: ProcedureLayout, by: Frame) => ({ layout: table, by, body: by.defect ? undefined : by.body });
  const used = frame.body.findLastIndex(Boolean) + 1;
  const earlier = earlierLayouts(layout).filter(({ nodes }) => used <= linesOf(nodes).length);
  const attempts = earlier.map((table) => attempt(table, read(table)));
  return bestFitting(layouts, attempt(layout, frame), attempts).by;
}
