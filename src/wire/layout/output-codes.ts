import { memoize } from "../../runtime/memoize.js";
import type { OutputLayout, Source, System } from "./model.js";

/** A layout once under each of its output codes, its own first. */
export const underEveryCode = memoize((layout: OutputLayout): readonly OutputLayout[] => [
  layout,
  ...Object.entries(layout.otherCodes ?? {}).map(([outputCode, source]) => twinOf(layout, outputCode, source)),
]);

export function underCode(layout: OutputLayout, code: string): OutputLayout | undefined {
  return underEveryCode(layout).find(({ outputCode }) => outputCode === code);
}

/** The air twin of an output has an A for the S of its code: `AAD1AG2`, `*AIDA`. One without a twin stays as it is. */
export function inSystem(layout: OutputLayout, system: System): OutputLayout {
  if (system === "sea") return layout;
  const outputCode = layout.outputCode.replace(/^(\*?)S/, "$1A");
  const source = layout.otherCodes?.[outputCode];
  return source ? twinOf(layout, outputCode, source) : layout;
}

function twinOf(layout: OutputLayout, outputCode: string, source: Source): OutputLayout {
  return layout.twins?.get(outputCode) ?? { ...layout, outputCode, source };
}
