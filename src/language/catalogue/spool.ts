import type { Text } from "../text.js";

/** Why a file is rejected. */
export const rejectionText = {
  special: {
    en: "It is a link or a special file. Drop the message file itself.",
    ja: "リンクまたは特殊ファイルです。電文ファイルそのものを置いてください。",
  },
  tooLarge: (bytes: number, megabytes: number): Text => ({
    en: `It has ${bytes} bytes, and a file may have at most ${megabytes} MB. Split it.`,
    ja: `${bytes}バイトあります。1ファイルは ${megabytes} MB までです。分割してください。`,
  }),
  empty: { en: "It is empty. Drop a file that holds a message.", ja: "空です。電文の入ったファイルを置いてください。" },
  noHeader: {
    en: "It does not start with a message header. If it is YAML or JSON, turn it into a message with `naccs encode`.",
    ja: "先頭が電文のヘッダーではありません。YAML や JSON は `naccs encode` で電文に変換してください。",
  },
  folder: { en: "It is a folder. Drop its files.", ja: "フォルダーです。中のファイルを置いてください。" },
  bug: (message: number, cause: string): Text => ({
    en: `naccs-sim failed on message ${message} (${cause}). Only those before it were answered.`,
    ja: `${message}件目の電文で naccs-sim の不具合が起きました（${cause}）。応答したのは、その前の電文までです。`,
  }),
};

export const spoolText = {
  inUse: (root: string): Text => ({
    en: `${root}: another server is using this spool. Stop it, or name another spool.`,
    ja: `${root}: ほかのサーバーがこのスプールを使用中です。そのサーバーを停止するか、別のスプールを指定してください。`,
  }),
  cannotMake: (root: string): Text => ({
    en: `${root}: the spool's folders cannot be made`,
    ja: `${root}: スプールのフォルダーを作成できません`,
  }),
  folderLeftAlone: (name: string): Text => ({
    en: `${name}: left alone, as it is a folder. Drop its files into the inbox itself.`,
    ja: `${name}: フォルダーは処理しません。中のファイルを inbox の直下に置いてください。`,
  }),
  cannotTake: (name: string): Text => ({ en: `${name}: it cannot be taken`, ja: `${name}: 取り込めません` }),
  stays: { en: "It stays, and is tried again.", ja: "ファイルは残したまま、再試行します。" },
  rejected: (name: string, reason: Text): Text => ({
    en: `${name}: rejected. ${reason.en}`,
    ja: `${name}: 受け付けられません。${reason.ja}`,
  }),
  bug: (name: string, message: number): Text => ({
    en: `${name}: naccs-sim failed on message ${message}.`,
    ja: `${name}: ${message}件目の電文で naccs-sim の不具合が起きました。`,
  }),
  cannotGoOn: { en: "The spool cannot go on", ja: "スプールの処理を続行できません" },
  isRetried: {
    en: "Nothing is lost. It is tried again until it passes.",
    ja: "データは失われていません。解消するまで再試行します。",
  },
  runAgain: {
    en: "Nothing is lost. Run again once it is mended.",
    ja: "データは失われていません。解消してから、もう一度実行してください。",
  },
  worksAgain: { en: "The spool works again.", ja: "スプールの処理を再開しました。" },
};
