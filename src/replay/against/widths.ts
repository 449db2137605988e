import { againstText } from "../../language/catalogue/against.js";
import type { Text } from "../../language/text.js";
import { byteWidth } from "../../wire/characters.js";
import { FIRST_BODY_LINE, linesOf } from "../../wire/layout/lines.js";
import type { Item, LayoutNode } from "../../wire/layout/model.js";

const WIDTHS_SHOWN = 3;

export interface WidthReport {
  readonly differences: readonly Text[];
  /** An overlay's table with the real widths, unless the lines are too unlike ours to tell which is which. */
  readonly table: readonly unknown[] | undefined;
}

/** Compares a real body with a layout of ours. An input may drop its blank tail; an output may not. */
export function compareWidths(
  code: string,
  nodes: readonly LayoutNode[],
  body: readonly string[],
  direction: "input" | "output",
): WidthReport {
  const slots = linesOf(nodes);
  // A file that was saved without its padding tells only which lines are too wide.
  const isPadded = body.some((line) => line.endsWith(" "));
  const measured = slots.slice(0, body.length).map(({ item }, index) => {
    const width = byteWidth(body[index] ?? "");
    return { item, line: index + FIRST_BODY_LINE, width: isPadded ? width : Math.max(width, item.width) };
  });
  const unlike = measured.filter(({ item, width }) => width !== item.width);
  const endsOpen = direction === "input" || nodes.at(-1)?.kind === "repeat";
  const [isLonger, isShorter] = [body.length > slots.length, body.length < slots.length && !endsOpen];

  const differences = [
    ...unlike.slice(0, WIDTHS_SHOWN).map(({ item, line, width }) => againstText.width(code, line, width, item.width)),
    ...(unlike.length > WIDTHS_SHOWN ? [againstText.moreWidths(code, unlike.length - WIDTHS_SHOWN)] : []),
    ...(isLonger || isShorter ? [againstText.lineCount(code, body.length, slots.length)] : []),
  ];
  const widths = new Map(measured.map(({ item, width }) => [item, width]));
  const isConsistent = measured.every(({ item, width }) => width > 0 && widths.get(item) === width);
  // Many unlike widths, or any beside a surplus line, mean that the items are in another order.
  const isAligned = new Set(unlike.map(({ item }) => item)).size <= (isLonger ? 0 : WIDTHS_SHOWN);
  const extras = body.slice(slots.length).map((line, index) => extraRow(line, slots.length + index + FIRST_BODY_LINE));
  return {
    differences,
    table: isConsistent && isAligned && !isShorter ? [...rowsOf(nodes, widths), ...extras] : undefined,
  };
}

function extraRow(line: string, number: number): object {
  return { name: `line ${number}`, attr: "j", width: Math.max(byteWidth(line), 1) };
}

function rowsOf(nodes: readonly LayoutNode[], widths: ReadonlyMap<Item, number>): unknown[] {
  return nodes.flatMap((node): unknown[] => {
    if (node.kind === "group") return rowsOf(node.nodes, widths);
    if (node.kind === "repeat") return [{ repeat: node.count, items: rowsOf([node.of], widths) }];
    const width = widths.get(node) ?? node.width;
    return [width === node.width ? node.path : { key: node.path, width }];
  });
}
