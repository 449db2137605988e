import { readBody } from "./body.js";
import { byteWidth } from "./characters.js";
import { checkInput } from "./checks.js";
import { earlierLayouts } from "./layout/earlier-tables.js";
import type { Layouts } from "./layout/layouts.js";
import { linesOf } from "./layout/lines.js";
import type { ProcedureLayout } from "./layout/model.js";
import type { CodeBook } from "./value-checks.js";

/** Which table a message has must not depend on the registry. */
const ANY_CODE: CodeBook = { has: () => true, remedy: () => "" };

const SHAPE = { exact: 0, trimmed: 1, other: 2 } as const;

/** A message as one table reads it. It has no body if it cannot be read so at all. */
export interface Attempt {
  readonly layout: ProcedureLayout;
  readonly body: readonly string[] | undefined;
}

/** Today's table has the message, unless an earlier one fits it better: in the widths of its lines, or else in their content. */
export function bestFitting<Tried extends Attempt>(layouts: Layouts, today: Tried, earlier: readonly Tried[]): Tried {
  const defects = ({ layout, body: lines = [] }: Attempt): number =>
    checkInput(layouts, layout, { lines, values: readBody(layout.nodes, lines) }, ANY_CODE).length;
  return earlier.reduce((best, tried) => {
    const [shape, bestShape] = [shapeOf(tried), shapeOf(best)];
    if (shape === SHAPE.other || shape > bestShape) return best;
    // Trimmed lines fit many a table, so their content has to bear them out.
    if (shape === SHAPE.trimmed) return defects(tried) === 0 && (!best.body || defects(best) > 0) ? tried : best;
    return shape < bestShape || defects(tried) < defects(best) ? tried : best;
  }, today);
}

function shapeOf({ layout, body }: Attempt): number {
  const slots = linesOf(layout.nodes);
  if (!body || body.length > slots.length) return SHAPE.other;
  const spare = body.map((line, index) => (slots[index]?.item.width ?? 0) - byteWidth(line));
  if (spare.some((bytes) => bytes < 0)) return SHAPE.other;
  return spare.some((bytes) => bytes > 0) ? SHAPE.trimmed : SHAPE.exact;
}

/** The table by which the centre read some lines that it has kept. */
export function tableOfLines(layouts: Layouts, today: ProcedureLayout, body: readonly string[]): ProcedureLayout {
  const earlier = earlierLayouts(today).map((layout) => ({ layout, body }));
  return bestFitting(layouts, { layout: today, body }, earlier).layout;
}
