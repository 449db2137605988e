/** Fills the blank items from those of the same key in an earlier record. */
export function withFallback<Items extends object>(items: Items, fallback: Partial<NoInfer<Items>> = {}): Items {
  const keys = Object.keys(items) as (keyof Items)[];
  return { ...items, ...Object.fromEntries(keys.map((key) => [key, items[key] || (fallback[key] ?? "")])) };
}
