import type { Text } from "../text.js";

export const libraryText = {
  noHeader: {
    en: "The bytes do not start with a message header. Give a whole wire message.",
    ja: "バイト列が電文のヘッダーで始まっていません。電文全体を渡してください。",
  },
  unreadable: (line: number, problem: Text): Text => ({
    en: `The message at line ${line}: ${problem.en} \`naccs decode\` shows it whole.`,
    ja: `${line}行目からの電文: ${problem.ja}\`naccs decode\` で全体を確認できます。`,
  }),
  noLayout: (code: string): Text => ({ en: `${code} has no layout.`, ja: `${code} のレイアウトがありません。` }),
  surplus: (lines: number, code: string, room: number): Text => ({
    en: `Its body has ${lines} lines, but ${code} has room for ${room}.`,
    ja: `${code} は${room}行までですが、本文が${lines}行あります。`,
  }),
  noCharacter: (line: number): Text => ({
    en: `Line ${line} of its body holds bytes that are no character.`,
    ja: `本文の${line}行目に、文字として読めないバイトがあります。`,
  }),
  closed: {
    en: "This centre is closed. Create another.",
    ja: "このセンターは閉じられています。新しく作成してください。",
  },
  several: (count: number): Text => ({
    en: `The bytes hold ${count} messages. Send one at a time; \`decode\` parts them.`,
    ja: `バイト列に${count}件の電文があります。1件ずつ送信してください。\`decode\` で分けられます。`,
  }),
  notBytes: {
    en: "Expected bytes. Give a Buffer or a Uint8Array.",
    ja: "バイト列が必要です。Buffer か Uint8Array を渡してください。",
  },
};
