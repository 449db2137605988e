import type * as z from "zod";
import { standardIssueInJapanese } from "../language/catalogue/schemas.js";
import { didYouMean } from "../language/did-you-mean.js";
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

/** Only while it parses does zod know the keys that an unknown one might have been. */
export const suggestKey: z.core.$ZodErrorMap = (issue) => {
  if (issue.code !== "unrecognized_keys") return undefined;
  const definition = issue.inst?._zod.def;
  const known = definition && "shape" in definition ? Object.keys(definition.shape as object) : [];
  const suggestion = didYouMean(issue.keys[0] ?? "", known);
  return suggestion && worded(suggestion);
};

export function suggestionIn({ message }: z.core.$ZodIssue): Text | undefined {
  const ja = JAPANESE.get(message);
  return ja ? { en: message, ja } : undefined;
}
