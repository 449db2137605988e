import { memoize } from "../../runtime/memoize.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import type { LayoutNode, OutputLayout } from "../../wire/layout/model.js";
import { underEveryCode } from "../../wire/layout/output-codes.js";
import { comparable } from "../../wire/overlay/binding.js";
import { LAYOUT_CODE_LENGTH } from "../../wire/overlay/folder.js";
import type { Title } from "./titles.js";

/** Where a table belongs in an overlay folder. */
export interface Target {
  readonly folder: "procedures" | "outputs";
  /** The `code` of the file, which is its name too. */
  readonly code: string;
  readonly section: "items" | "notice";
  /** Our items, if we have such a layout. */
  readonly ours: readonly LayoutNode[] | undefined;
}

export const labelOf = ({ code, section }: Target): string => `${code} ${section}`;

/** Our outputs under each of their codes, by the six characters that name an overlay's file. */
export const outputsByCode = memoize((layouts: Layouts): ReadonlyMap<string, OutputLayout> => {
  const all = layouts.names("outputs").flatMap((name) => layouts.outputNamed(name) ?? []);
  const coded = all.flatMap((layout) => underEveryCode(layout)).reverse();
  return new Map(coded.map((layout) => [layout.outputCode.slice(0, LAYOUT_CODE_LENGTH), layout]));
});

export function targetOf(layouts: Layouts, { code, name }: Title): Target {
  if (code.startsWith("*")) {
    return { folder: "procedures", code: code.slice(2), section: "notice", ours: layouts.output(code)?.nodes };
  }
  if (code.length < LAYOUT_CODE_LENGTH) {
    return { folder: "procedures", code, section: "items", ours: layouts.procedure(code)?.nodes };
  }
  const stem = code.slice(0, LAYOUT_CODE_LENGTH);
  const ours = layouts.outputNamed(stem) ?? outputsByCode(layouts).get(stem);
  const [namesake, another] = ours
    ? []
    : standIns(layouts, code).filter(([, one]) => comparable(one.name) === comparable(name ?? ""));
  if (namesake && !another) return { folder: "outputs", code: namesake[0], section: "items", ours: namesake[1].nodes };
  return { folder: "outputs", code: stem, section: "items", ours: ours?.nodes };
}

/** The outputs of the same system that go by a code of the project's, since we do not know NACCS's. */
export function standIns(layouts: Layouts, code: string): [code: string, layout: OutputLayout][] {
  return [...outputsByCode(layouts)].filter(([ours]) => ours.startsWith(`${code[0]}ZZ`));
}
