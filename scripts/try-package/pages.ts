import { readFileSync } from "node:fs";
import { packagePath } from "../../src/files/package-path.js";

/** What a page tells its reader to do: run a command, or save a file. */
export type Step = { readonly words: readonly string[] } | { readonly file: string; readonly text: string };

/** Each line of an `sh` block is a command. A `yaml` block that starts with a file's name, as a comment, is that file. */
export function stepsOf(page: string): Step[] {
  const blocks = readFileSync(packagePath(page), "utf8").matchAll(/^```(sh|yaml)\r?\n(.*?)^```/gms);
  return [...blocks].flatMap(([, language, text = ""]): Step[] => {
    if (language === "sh") return text.trim().split("\n").map(commandOf);
    const [, file] = /^# (\S+\.yaml)$/m.exec(text) ?? [];
    return file ? [{ file, text }] : [];
  });
}

const commandOf = (line: string): Step => ({ words: line.replace(/ #.*/, "").trim().split(/ +/) });
