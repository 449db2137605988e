import { byteWidth } from "../../wire/characters.js";
import { NOTICE_NAMES, noticeCodeOf } from "../../wire/layout/compile-layouts.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { itemsOf, linesOf } from "../../wire/layout/lines.js";
import type { Item, OutputLayout } from "../../wire/layout/model.js";
import { carriesResult } from "../../wire/results.js";
import type { Stub, StubLine, StubOutput } from "./schema.js";

const RESULT_KEY = "resultCode";

/** Values, and the layout that writes them. */
export interface Shaped {
  readonly layout: OutputLayout;
  readonly values: object;
}

function classOf(layouts: Layouts, output: StubOutput): OutputLayout["class"] {
  return output.class ?? layouts.output(output.code)?.class ?? (output.code.startsWith("*") ? "R" : "P");
}

/** A first output that brings the sender its result takes the place of the notice, as an inquiry's answer does. */
export function hasOwnReply(layouts: Layouts, [first]: readonly StubOutput[]): boolean {
  return first !== undefined && !first.to && !first.afterMinutes && carriesResult(classOf(layouts, first));
}

/** All that a stub sends, its notice first. */
export function outputsOf(layouts: Layouts, stub: Stub, system: "sea" | "air"): readonly StubOutput[] {
  if (hasOwnReply(layouts, stub.outputs)) return stub.outputs;
  const { procedure, result, notice, subject } = stub;
  if (result[0]?.code.startsWith("A")) return [{ code: layouts.systemNotice.outputCode }, ...stub.outputs];
  const code = layouts.procedure(procedure)?.refusal.outputCode ?? noticeCodeOf(system, procedure);
  return [{ code, subject, ...(Array.isArray(notice) ? { lines: notice } : { items: notice }) }, ...stub.outputs];
}

/** An output given by items has its own layout. One given by lines gets a layout made to measure. */
export function shapeOf(layouts: Layouts, output: StubOutput, resultCode: string): Shaped {
  const known = layouts.output(output.code);
  const outputCode = known?.code === output.code ? known.outputCode : output.code;
  const messageClass = classOf(layouts, output);
  if (known && !output.lines && !output.recorded) {
    const result = known.nodes.some(({ key }) => key === RESULT_KEY) ? { resultCode } : {};
    return { layout: { ...known, outputCode, class: messageClass }, values: { ...result, ...output.items } };
  }

  const [resultItem] = itemsOf(layouts.systemNotice.nodes) as [Item];
  const hasResult = carriesResult(messageClass);
  const slots = known && !output.recorded && known.class !== "F" ? linesOf(known.nodes) : [];
  const lines: readonly StubLine[] = output.recorded?.map((value) => ({ value })) ?? [
    ...(hasResult ? [{ value: resultCode, width: resultItem.width }] : []),
    ...(output.lines ?? []),
  ];
  const nodes = lines.map(({ value, width, attr }, index): Item => {
    const slot = slots[index]?.item;
    const key = hasResult && index === 0 ? RESULT_KEY : `line${index + 2}`;
    const size = { width: width ?? slot?.width ?? byteWidth(value), attr: attr ?? slot?.attr ?? "j" };
    return { ...resultItem, key, path: key, name: slot?.name ?? key, ...size };
  });
  const names = { ...NOTICE_NAMES, code: outputCode, outputCode };
  return {
    layout: { ...layouts.systemNotice, ...names, class: messageClass, nodes, isByLine: true },
    values: Object.fromEntries(nodes.map(({ key }, index) => [key, lines[index]?.value])),
  };
}
