export const LANGUAGES = ["en", "ja"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words for people, in every language. Whoever shows them picks one, so nothing below the surface knows which. */
export type Text = Readonly<Record<Language, string>>;

/** Builds a text out of others: `compose((language) => `${file}: ${problem[language]}`)`. */
export function compose(write: (language: Language) => string): Text {
  return { en: write("en"), ja: write("ja") };
}

/** What reads the same in every language, such as a path or a user's own words. */
export function verbatim(text: string): Text {
  return { en: text, ja: text };
}

/** Sentences in a row. Japanese puts no space between them. */
export function sentences(...texts: readonly (Text | undefined)[]): Text {
  return compose((language) => texts.flatMap((text) => text?.[language] || []).join(language === "ja" ? "" : " "));
}

/** A text with the file or thing that it concerns in front. */
export function about(subject: string, text: Text): Text {
  return compose((language) => `${subject}: ${text[language]}`);
}
