/** Whether some facts have all that a rule of the registry asks for. */
export function matches<Key extends string>(
  wanted: Partial<Record<NoInfer<Key>, string | RegExp | undefined>>,
  facts: Record<Key, string>,
): boolean {
  return (Object.keys(facts) as Key[]).every((key) => {
    const pattern = wanted[key];
    return pattern instanceof RegExp ? pattern.test(facts[key]) : pattern === undefined || pattern === facts[key];
  });
}
