import * as z from "zod";

/** The schema of a text that `parse` can read. */
export function parsedBy<Parsed>(
  parse: (text: string) => Parsed | undefined,
  message: string,
): z.ZodType<Parsed, string> {
  return z.string().transform((input, context) => {
    const parsed = parse(input);
    if (parsed !== undefined) return parsed;
    context.issues.push({ code: "custom", message, input });
    return z.NEVER;
  });
}
