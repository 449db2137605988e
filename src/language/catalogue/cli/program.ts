import type { Text } from "../../text.js";

export const programText = {
  summary: {
    en: "A NACCS centre that runs on a laptop: fixed-width EDI messages in, the answers out",
    ja: "手元のPCで動くNACCSセンターです。固定長のEDI電文を受け取り、応答を返します",
  },
  version: { en: "output the version number", ja: "バージョンを表示します" },
  help: { en: "display help for command", ja: "コマンドのヘルプを表示します" },
  lang: {
    en: "the language of help, logs and explanations, in place of NACCS_LANG or the system's",
    ja: "ヘルプ、ログ、説明の言語です。省略すると NACCS_LANG またはシステムの言語になります",
  },
} satisfies Record<string, Text>;

/** Commander has no setting for its own words, so they are replaced as it writes them. */
export const COMMANDER_IN_JAPANESE: readonly (readonly [english: RegExp, japanese: string])[] = [
  [/^Usage:$/, "使い方:"],
  [/^Arguments:$/, "引数:"],
  [/^Options:$/, "オプション:"],
  [/^Commands:$/, "コマンド:"],
  [/(?<=\(|, )default: /, "既定値: "],
  [/\(choices: /, "(選択肢: "],
  [/^error: /, "エラー: "],
  [/unknown command ('.*')/, "コマンド $1 はありません。"],
  [/unknown option ('.*')/, "オプション $1 はありません。"],
  [/missing required argument ('.*')/, "引数 $1 を指定してください。"],
  [/required option ('.*') not specified/, "オプション $1 を指定してください。"],
  [/option ('.*') argument missing/, "オプション $1 の値を指定してください。"],
  [/option ('.*') cannot be used with option ('.*')/, "オプション $1 と $2 は同時に指定できません。"],
  [/option ('.*') argument ('.*') is invalid\. /, "オプション $1 に $2 は指定できません。"],
  [/command-argument value ('.*') is invalid for argument ('.*?')\. /, "引数 $2 に $1 は指定できません。"],
  [/Allowed choices are (.*)\./, "$1 のいずれかを指定してください。"],
  [/too many arguments.*Expected (\d+) arguments? but got (\d+)\./, "引数は$1個までですが、$2個指定されています。"],
  [/\(Did you mean (?:one of )?(.*)\?\)/, "（$1 ではありませんか）"],
];
