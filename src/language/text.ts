export const LANGUAGES = ["en", "ja"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Words for people, in every language. Whoever shows them picks one, so nothing below the surface knows which. */
export type Text = Readonly<Record<Language, string>>;

/** A text, or a string that reads the same in every language, such as a path or a user's own words. */
export type Prose = Text | string;

export function inLanguage(prose: Prose, language: Language): string {
  return typeof prose === "string" ? prose : prose[language];
}

/** Builds a text out of others: `compose((language) => `${file}: ${problem[language]}`)`. */
export function compose(write: (language: Language) => string): Text {
  return { en: write("en"), ja: write("ja") };
}

/** What reads the same in every language, such as a path or a user's own words. */
export function verbatim(text: string): Text {
  return { en: text, ja: text };
}

export function asText(prose: Prose): Text {
  return typeof prose === "string" ? verbatim(prose) : prose;
}

/** A template that holds texts and punctuation, but no words of its own: phrase`${file}: ${problem}`. */
export function phrase(between: TemplateStringsArray, ...parts: readonly (Prose | number)[]): Text {
  const written = (language: Language) => parts.map((part) => (typeof part === "object" ? part[language] : part));
  return compose((language) => String.raw({ raw: between }, ...written(language)));
}

type Part = Prose | undefined | false | 0;

/** The parts that are not blank, with a separator between them. */
export function joined(parts: readonly Part[], separator: Prose = { en: ", ", ja: "、" }): Text {
  return compose((language) =>
    parts.flatMap((part) => (part && inLanguage(part, language)) || []).join(inLanguage(separator, language)),
  );
}

/** Sentences in a row. Japanese puts no space between them. */
export function sentences(...texts: readonly Part[]): Text {
  return joined(texts, { en: " ", ja: "" });
}

/** A text with the file or thing that it concerns in front. */
export function about(subject: Prose, text: Prose): Text {
  return phrase`${subject}: ${text}`;
}

/** A sentence around parts that are not text, such as a page's links. Each language puts them where it needs them. */
export type Mixed<Part> = Readonly<Record<Language, readonly (string | Part)[]>>;

/** The text for a code that a message or a user's layout gave, and that the catalogue may therefore lack. */
export function textFor(texts: Readonly<Record<string, Text>>, code: string): Text | undefined {
  return Object.hasOwn(texts, code) ? texts[code] : undefined;
}
