import fc from "fast-check";
import { byteWidth, trimPadding } from "../../src/wire/characters.js";

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => String.fromCharCode(from + index));
const ALPHABETS = {
  an: range(0x20, 0x5a).filter((character) => character !== "$"),
  sn: range(0x20, 0x7e),
  n: range(0x30, 0x39),
  j: [...range(0x20, 0x7e), ..."　、～－あん亜腕弌熙"],
};

function itemValue(item, filled) {
  const unit = fc.constantFrom(...ALPHABETS[item.attr]);
  return fc.string({ unit, minLength: filled ? 1 : 0, maxLength: item.width, size: "max" }).map((text) => {
    let fitted = text;
    while (byteWidth(fitted) > item.width) fitted = fitted.slice(0, -1);
    return trimPadding(fitted) || (filled ? "1" : "");
  });
}

/** Any values that the characters and widths of a layout allow. Occurrences are never blank, so that none is dropped. */
export function valuesOf(nodes, filled = false) {
  const entries = nodes.map((node, index) => [node.key, nodeValue(node, filled && index === 0)]);
  return fc.record(Object.fromEntries(entries), { noNullPrototype: true });
}

function nodeValue(node, filled) {
  if (node.kind === "item") return itemValue(node, filled);
  if (node.kind === "group") return valuesOf(node.nodes, filled);
  return fc.array(nodeValue(node.of, true), { minLength: filled ? 1 : 0, maxLength: Math.min(node.count, 3) });
}
