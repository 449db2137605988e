import { readBody } from "../../wire/body.js";
import { trimPadding } from "../../wire/characters.js";
import type { Frame } from "../../wire/frames/frame.js";
import { memberOf } from "../../wire/item.js";
import { FIRST_BODY_LINE } from "../../wire/layout/lines.js";
import type { LayoutNode, Values } from "../../wire/layout/model.js";

/** A message as a stub sees it. */
export class Request {
  readonly nodes: readonly LayoutNode[];
  readonly items: Values;
  readonly #body: readonly string[];

  constructor({ layout, body }: Frame) {
    this.nodes = layout?.nodes ?? [];
    this.items = readBody(this.nodes, body);
    this.#body = body;
  }

  /** Without its padding. The header is line 1. */
  line(number: number): string {
    return trimPadding(this.#body[number - FIRST_BODY_LINE] ?? "").replace(/^ +/, "");
  }

  /** What a key names in every occurrence, or in one if it is numbered from 1: `containers.2.containerNumber`. */
  values(key: string): string[] {
    let found: unknown[] = [this.items];
    for (const step of key.split(".")) {
      const isOccurrence = /^\d+$/.test(step);
      found = isOccurrence
        ? found.map((list) => memberOf(list, String(Number(step) - 1)))
        : found.flat().map((group) => memberOf(group, step));
    }
    const texts = found.flat().filter((value) => typeof value === "string");
    return texts.length > 0 ? texts : [""];
  }
}
