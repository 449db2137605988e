import { languageOfSystem, languageOfTag } from "../../language/locale.js";
import { inLanguage, type Language, type Prose } from "../../language/text.js";

/** Help is written before the arguments are parsed, so `--lang` is looked for ahead of that. */
function languageOption(words: readonly string[]): string | undefined {
  const spelt = words.flatMap((word) => (word.startsWith("--lang=") ? word.split("=") : word));
  const at = spelt.lastIndexOf("--lang");
  return at < 0 ? undefined : spelt[at + 1];
}

/** Starting `Intl` takes a while, and on Linux it knows no more than the variables do. */
const osLocale = (): string => (process.platform === "linux" ? "" : new Intl.DateTimeFormat().resolvedOptions().locale);

export const language: Language =
  languageOfTag(languageOption(process.argv)) ?? languageOfSystem(process.env, osLocale);

const { npm_command: npmCommand, npm_lifecycle_script: npmScript = "" } = process.env;
const isRunByNpx = npmCommand === "exec" && /^"?naccs\b/.test(npmScript);

/** Under `npx` the command is not on the user's path, so a hint has to say `npx` too. */
export const COMMAND = isRunByNpx ? "npx naccs" : "naccs";

export function asItWasRun(text: string): string {
  return isRunByNpx ? text.replace(/(`|\| )naccs(?= )/g, `$1${COMMAND}`) : text;
}

/** A text as this run of the command words it. */
export function say(prose: Prose): string {
  return asItWasRun(inLanguage(prose, language));
}

export function printError(prose: Prose): void {
  console.error(say(prose));
}
