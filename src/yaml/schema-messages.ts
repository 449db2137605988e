import type * as z from "zod";
import { standardIssueInJapanese } from "../language/catalogue/schemas.js";
import type { Text } from "../language/text.js";

const JAPANESE = new Map<string, string>();

/** A schema's message is one string. This gives the English, and keeps the Japanese for when the message is shown. */
export function worded({ en, ja }: Text): string {
  JAPANESE.set(en, ja);
  return en;
}

export function textOfIssue(issue: z.core.$ZodIssue): Text {
  const ja = JAPANESE.get(issue.message) ?? standardIssueInJapanese(issue) ?? issue.message;
  return { en: `${issue.message}.`, ja: ja.replace(/。?$/, "。") };
}
