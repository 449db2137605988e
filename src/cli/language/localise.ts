import { type Command, Option } from "commander";
import { COMMANDER_IN_JAPANESE, programText } from "../../language/catalogue/cli/program.js";
import { LANGUAGES } from "../../language/text.js";
import { displayWidth } from "../columns.js";
import { language, say } from "./say.js";

const inJapanese = (words: string): string =>
  COMMANDER_IN_JAPANESE.reduce((text, [english, japanese]) => text.replace(english, japanese), words);

/** A word with its spaces, or one Japanese character, with any mark that must not start a line. */
const UNBREAKABLE = /(?:（?[!-~]+|（?[^ ])[、。）ー]* */g;

/** Commander breaks lines at spaces only. */
function boxWrap(text: string, width: number): string {
  const lines = [""];
  for (const piece of text.match(UNBREAKABLE) ?? []) {
    const isFull = displayWidth(lines.at(-1) + piece.trimEnd()) > width;
    lines.push(isFull ? piece : lines.pop() + piece);
  }
  return lines.map((line) => line.trimEnd()).join("\n");
}

/** Gives every command `--lang`, and has commander's own words follow it. */
export function localise(command: Command): void {
  command.addOption(new Option("--lang <language>", say(programText.lang)).choices(LANGUAGES));
  command.helpOption("-h, --help", say(programText.help));
  if (command.commands.length > 0) command.helpCommand("help [command]", say(programText.help));
  if (language === "ja") {
    command.configureHelp({ displayWidth, boxWrap, styleTitle: inJapanese, styleDescriptionText: inJapanese });
    command.configureOutput({ outputError: (error, write) => write(inJapanese(error)) });
  }
  command.commands.forEach(localise);
}
