import type { Output } from "../../store/centre/outputs.js";
import { toDocument } from "../../wire/document.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import { readOutputHeader } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { itemsOf } from "../../wire/layout/lines.js";
import type { LayoutNode, OutputLayout, ProcedureLayout } from "../../wire/layout/model.js";
import { SUCCESS } from "../../wire/results.js";
import { blankDraft, type Draft, withValues } from "./draft.js";

/** NACCS names every recall so, and most of their answers. */
const isRecall = ({ name }: { name: string }): boolean => name.includes("呼出");

/** The procedure that takes a recall's answer back. */
export function followUpOf(layouts: Layouts, { outputCode, bytes }: Output): ProcedureLayout | undefined {
  const answer = layouts.output(outputCode);
  const [frame] = answer && (answer.class === "C" || isRecall(answer)) ? readFrames(layouts, bytes) : [];
  const recall = frame && layouts.procedure(readOutputHeader(layouts, frame.header).procedure);
  // Some answers carry their recall's refusal too.
  const isRefusal = recall?.refusal === answer && !frame?.body[0]?.startsWith(SUCCESS);
  return answer && recall && isRecall(recall) && !isRefusal ? takerOf(layouts, recall, answer) : undefined;
}

/** Of the recall's area: the one with the answer's name or exact items, else one with the recall's code, else the likest. */
export function takerOf(layouts: Layouts, recall: ProcedureLayout, answer: OutputLayout): ProcedureLayout | undefined {
  const fitness = ({ code, name, nodes }: ProcedureLayout): number => {
    const shared = likeness(nodes, answer.nodes);
    const exactness = answer.name === `${name}情報` ? 4 : shared === 1 ? 2 : 0;
    return exactness + (code.startsWith(recall.code.slice(0, 3)) ? 1 : 0) + shared;
  };
  const candidates = layouts.allProcedures().filter((one) => one.area === recall.area && !isRecall(one));
  return candidates.sort((one, other) => fitness(other) - fitness(one))[0];
}

/** From 0 to 1. */
function likeness(...tables: readonly (readonly LayoutNode[])[]): number {
  const [one = [], other = []] = tables.map((nodes) => itemsOf(nodes).map(({ path }) => path));
  return one.filter((path) => other.includes(path)).length / new Set([...one, ...other]).size;
}

/** The follow-up's form, filled with what was recalled. */
export function followUpDraft(layouts: Layouts, output: Output): Draft | undefined {
  const [layout, [frame]] = [followUpOf(layouts, output), readFrames(layouts, output.bytes)];
  return layout && frame && withValues(blankDraft(layout, output.recipient), toDocument(layouts, frame).items);
}
