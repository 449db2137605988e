import { descriptionText } from "../language/catalogue/wire/description.js";
import type { Text } from "../language/text.js";
import { Layouts } from "../wire/layout/layouts.js";
import { itemsOf } from "../wire/layout/lines.js";
import type { Item, LayoutNode, OutputLayout, ProcedureLayout } from "../wire/layout/model.js";

/** What a user should know of their table that its rows do not show. */
export function overlayNotes(layouts: Layouts, layout: ProcedureLayout | OutputLayout): Text[] {
  if (!layouts.isOverlaid) return [];
  const lacking = lackingItems(layout.nodes).map(({ path }) => path);
  return [
    ...(lacking.length > 0 ? [descriptionText.lacking(lacking.join(", "))] : []),
    ...("senders" in layout ? widenings(layouts, layout) : []),
  ];
}

function lackingItems(nodes: readonly LayoutNode[]): Item[] {
  return nodes.flatMap((node) => {
    const inner = node.kind === "repeat" ? node.of : node;
    if (inner.kind === "item") return [];
    if (inner.isFed) return [];
    return inner.lacks ? itemsOf([inner.lacks]) : lackingItems(inner.nodes);
  });
}

/** The outputs that have less room than a widened input for an item of the same key. */
function widenings(layouts: Layouts, { code, nodes, notice }: ProcedureLayout): Text[] {
  const ours = itemsOf(new Layouts().procedure(code)?.nodes ?? []);
  const widened = itemsOf(nodes).filter((item) =>
    ours.some(({ path, width }) => path === item.path && width < item.width),
  );
  const outputs = [notice, ...layouts.names("outputs").map((name) => layouts.outputNamed(name))];
  return widened.flatMap(({ path, width }) => {
    const isNarrower = (item: Item): boolean => `.${item.path}`.endsWith(`.${path}`) && item.width < width;
    const codes = outputs.flatMap((output) => (output && itemsOf(output.nodes).some(isNarrower) ? output.code : []));
    return codes.length > 0 ? descriptionText.wider(path, codes.join(", ")) : [];
  });
}
