/** Text in which `*` stands for any characters, as the parts between its asterisks. */
export type Wildcard = readonly string[];

export function fitsWildcard([first = "", ...others]: Wildcard, text: string): boolean {
  const last = others.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let end = first.length;
  for (const part of others) {
    const start = text.indexOf(part, end);
    if (start < 0) return false;
    end = start + part.length;
  }
  return text.slice(end).endsWith(last);
}

/** Whether some facts have all that a rule of the registry asks for. */
export function matches<Key extends string>(
  wanted: Partial<Record<NoInfer<Key>, string | Wildcard | undefined>>,
  facts: Record<Key, string>,
): boolean {
  return (Object.keys(facts) as Key[]).every((key) => {
    const pattern: string | Wildcard | undefined = wanted[key];
    return typeof pattern === "object"
      ? fitsWildcard(pattern, facts[key])
      : pattern === undefined || pattern === facts[key];
  });
}
