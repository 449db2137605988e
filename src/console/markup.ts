import { html as escaped } from "hono/html";
import type { Language } from "../language/text.js";

/** What a page can hold. A text is shown in the page's language; blank, false and missing parts are left out. */
export type Part = Html | string | number | false | undefined | readonly Part[] | InEachLanguage;

interface InEachLanguage extends Readonly<Record<Language, Part>> {}

/** Markup that has no language until it is written. Every value in it is then escaped. */
export class Html {
  readonly #between: TemplateStringsArray;
  readonly #parts: readonly Part[];

  constructor(between: TemplateStringsArray, parts: readonly Part[]) {
    this.#between = between;
    this.#parts = parts;
  }

  writtenIn(language: Language): ReturnType<typeof escaped> {
    return escaped(this.#between, ...this.#parts.map((part) => written(part, language)));
  }
}

export const html = (between: TemplateStringsArray, ...parts: readonly Part[]): Html => new Html(between, parts);

function written(part: Part, language: Language): unknown {
  if (typeof part !== "object") return part;
  if (part instanceof Html) return part.writtenIn(language);
  return "en" in part ? written(part[language], language) : part.map((one) => written(one, language));
}
