import type { ShippingInstruction } from "../../../store/export/shipping-instructions.js";

/** Who may see a shipping instruction, and register cargo under it. */
export function partiesTo({ registrant, text }: ShippingInstruction): string[] {
  return [registrant, text.declarant, text.notifiedUser, text.forwarder].filter(Boolean);
}

/** Fills the blank items from those of the same key in an earlier record. */
export function withFallback<Items extends object>(items: Items, fallback: Partial<NoInfer<Items>> = {}): Items {
  const keys = Object.keys(items) as (keyof Items)[];
  return { ...items, ...Object.fromEntries(keys.map((key) => [key, items[key] || (fallback[key] ?? "")])) };
}
