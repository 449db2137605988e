/** JSON or JavaScript with all beyond ASCII escaped, which V8 loads in a fraction of the time. */
export function asAscii(source: string): string {
  return source.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
