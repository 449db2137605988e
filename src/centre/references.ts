import type { Registry } from "../registry/registry.js";
import { readBody } from "../wire/body.js";
import type { Frame } from "../wire/frames/frame.js";
import type { Reference } from "../wire/references/reference.js";
import { referencesIn } from "../wire/references/references-in.js";
import type { Answer } from "./answer.js";
import { maskStrays } from "./credentials.js";

/** What a refused message names, without the passwords that may have strayed into its items. */
export function referencesOfRefused(
  registry: Registry,
  { references }: Answer,
  { direction, layout }: Frame,
  maskedBody: readonly string[],
): Reference[] {
  if (references) return references.map(({ kind, number }) => ({ kind, number: maskStrays(registry, number) }));
  // It was turned away before it was decoded.
  return layout && direction === "input" ? referencesIn(layout.nodes, readBody(layout.nodes, maskedBody)) : [];
}
