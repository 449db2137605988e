/** Control and formatting characters, which would move the cursor, reorder the line or hide in it. */
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

/** Users' text as one line that is safe in a log or a terminal. */
export function printable(text: string): string {
  return text.replace(INVISIBLE, (control) => `\\u${control.codePointAt(0)?.toString(16).padStart(4, "0")}`);
}
