import { descriptionText } from "../language/catalogue/wire/description.js";
import { asText, joined, type Prose, phrase, type Text } from "../language/text.js";
import { describeConditions } from "../wire/checks.js";
import { earlierLayouts } from "../wire/layout/earlier-tables.js";
import { itemsOf } from "../wire/layout/lines.js";
import type { Condition, Item, LayoutNode, OutputLayout, ProcedureLayout } from "../wire/layout/model.js";

const FORMATS = {
  date: "yyyyMMdd",
  time: "hhmm",
  offset: descriptionText.offset,
  identifier: descriptionText.identifier,
} as const;

/** The cells below `ITEM_HEADINGS`: a row for each item, and one before the items of a repeated group. */
export function itemRows(nodes: readonly LayoutNode[], prefix = ""): Prose[][] {
  return nodes.flatMap((node) => {
    const inner = node.kind === "repeat" ? node.of : node;
    const repeat = node.kind === "repeat" ? `×${node.count}` : "";
    const least = node.kind === "repeat" && node.min > 0 ? descriptionText.atLeast(node.min, during(node.when)) : "";
    if (inner.kind === "group") {
      const heading = repeat ? [["", "", prefix + node.key, "", "", "", repeat, "", least]] : [];
      return [...heading, ...itemRows(inner.nodes, `${prefix}${node.key}.`)];
    }
    const { no, id, path, name, attr, width, required, when } = inner;
    const presence = required ? (when.length > 0 ? descriptionText.conditional : descriptionText.yes) : "";
    const content = joined([least, ...constraintsOf(inner)], descriptionText.semicolon);
    return [[String(no), id, path, name, attr, String(width), repeat, presence, content]];
  });
}

/** What an item may hold, beyond its attribute and width. */
export function constraintsOf(item: Item): Text[] {
  const values = Object.entries(item.values ?? {}).map(([value, meaning]) => phrase`${value} = ${meaning}`);
  return [
    item.required && item.when.length > 0 && descriptionText.requiredWhen(during(item.when)),
    ...item.blankWhen.map((conditions) => descriptionText.blankWhen(during(conditions))),
    joined(values),
    item.decimals > 0 && descriptionText.decimals(item.decimals),
    item.format && FORMATS[item.format],
    item.pattern && descriptionText.matches(item.pattern),
    item.table && descriptionText.table(item.table),
    item.unique && descriptionText.unique,
    item.note,
    item.overlaid && descriptionText.overlaid,
  ]
    .map((part) => asText(part || ""))
    .filter(({ en }) => en);
}

function during(conditions: readonly Condition[]): Text {
  return conditions.length > 0 ? descriptionText.when(describeConditions(conditions)) : asText("");
}

/** A layout as data, shaped like its file but with every shared item and block written out. */
export function describeLayout(layout: ProcedureLayout | OutputLayout): object {
  const { code, name, title, source, subject, nodes } = layout;
  const particular =
    "senders" in layout
      ? {
          fidelity: layout.senders.length > 0 ? layout.fidelity : undefined,
          system: layout.system,
          senders: layout.senders,
        }
      : { outputCode: layout.outputCode, itemSource: layout.itemSource, class: layout.class };
  const items = describeNodes(nodes);
  const earlier = earlierLayouts(layout).map((table) => ({
    release: table.release,
    items: describeNodes(table.nodes),
  }));
  return {
    code,
    name,
    title,
    source,
    ...particular,
    subject: subject.map(({ path }) => path),
    items,
    ...(earlier.length > 0 && { earlier }),
  };
}

const describeNodes = (nodes: readonly LayoutNode[]): object[] =>
  nodes.filter((node) => itemsOf([node]).length > 0).map(describeNode);

function describeNode(node: LayoutNode): object {
  const inner = node.kind === "repeat" ? node.of : node;
  const repetition = node.kind === "repeat" ? { repeat: node.count, min: node.min || undefined } : {};
  if (inner.kind === "group") return { group: node.key, ...repetition, items: describeNodes(inner.nodes) };

  const { no, key, name, id, attr, width, decimals, required, when, blankWhen, unique } = inner;
  const { values, table, format, pattern, note } = inner;
  const byKey = (conditions: readonly Condition[]) => Object.fromEntries(conditions.map(({ key, is }) => [key, is]));
  return {
    ...{ no, key, name, id: id || undefined, attr, width, decimals: decimals || undefined, required },
    ...repetition,
    when: required && when.length > 0 ? byKey(when) : undefined,
    blankWhen: blankWhen.length > 0 ? blankWhen.map(byKey) : undefined,
    values: values && Object.fromEntries(Object.entries(values).map(([value, meaning]) => [value, asText(meaning).en])),
    ...{ table, format, pattern, unique: unique || undefined, note: note && asText(note).en },
  };
}
