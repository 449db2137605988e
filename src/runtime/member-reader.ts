/**
 * Reads these members of an object, in this order. V8 finds a member that the source names far faster than one whose
 * key is a variable, so the reader is compiled. Only the keys go into its source, as quoted strings.
 */
export function memberReader(keys: readonly string[]): (source: unknown) => unknown[] {
  const read = new Function("source", `return [${keys.map((key) => `source[${JSON.stringify(key)}]`)}];`);
  return (source) => (typeof source === "object" && source ? read(source) : keys.map(() => undefined));
}
