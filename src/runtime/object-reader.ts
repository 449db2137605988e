export type Reader<Source, Value> = (source: Source) => Value;

/**
 * Reads objects that have these keys, each with its own reader and in this order. V8 builds a literal several times
 * faster than it adds properties one by one, and an object with many added properties stays slow to read and to copy.
 * So a literal is compiled. Only the keys go into its source, as quoted strings.
 */
export function objectReader<Source, Value>(
  members: readonly (readonly [key: string, read: Reader<Source, Value>])[],
): Reader<Source, Record<string, Value>> {
  const names = members.map((_, index) => `read${index}`);
  const properties = members.map(([key], index) => `${JSON.stringify(key)}: ${names[index]}(source)`);
  return new Function(...names, `return (source) => ({ ${properties} });`)(...members.map(([, read]) => read));
}
