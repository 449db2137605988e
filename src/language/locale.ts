import { LANGUAGES, type Language } from "./text.js";

/** The language that a tag such as `ja`, `ja-JP` or `ja_JP.UTF-8` names, if it is one of ours. */
export function languageOfTag(tag: string | undefined): Language | undefined {
  const [name] = (tag ?? "")
    .trim()
    .toLowerCase()
    .split(/[^a-z]/);
  return LANGUAGES.find((language) => language === name);
}

/** `NACCS_LANG`, or else the system's locale. Windows has no variable for that, so `osLocale` asks it. */
export function languageOfSystem(
  { NACCS_LANG, LC_ALL, LC_MESSAGES, LANG }: Readonly<Record<string, string | undefined>>,
  osLocale: () => string,
): Language {
  return languageOfTag(NACCS_LANG) ?? languageOfTag(LC_ALL || LC_MESSAGES || LANG || osLocale()) ?? "en";
}

/** The first of ours in an `Accept-Language` header, which lists the most wanted first. */
export function acceptedLanguage(header = ""): Language | undefined {
  return header.split(",").map(languageOfTag).find(Boolean);
}
