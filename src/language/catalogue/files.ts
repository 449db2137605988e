import type { Text } from "../text.js";

export const unreadableText = {
  ENOENT: { en: "no such file. Check the path.", ja: "ファイルがありません。パスを確認してください。" },
  EISDIR: { en: "this is a folder. Name a file.", ja: "これはフォルダーです。ファイルを指定してください。" },
  EACCES: {
    en: "permission denied. Let this user read it.",
    ja: "アクセスが拒否されました。読み取りを許可してください。",
  },
  EBUSY: {
    en: "another program has it open. Close it there.",
    ja: "ほかのプログラムが開いています。そのプログラムで閉じてください。",
  },
} satisfies Record<string, Text>;

export const fileText = {
  tooLarge: (file: string, megabytes: number): Text => ({
    en: `${file}: it is larger than ${megabytes} MB. Check that it is the right file, or split it.`,
    ja: `${file}: ${megabytes} MB を超えています。正しいファイルか確認するか、分割してください。`,
  }),
  cannotWrite: (file: string, cause: Text): Text => ({
    en: `${file}: it cannot be written (${cause.en}). Check the path.`,
    ja: `${file}: 書き込めません（${cause.ja}）。パスを確認してください。`,
  }),
  csvEncoding: {
    en: "UTF-8 or EUC-JP; for Japanese Excel, Shift_JIS or UTF-8-BOM",
    ja: "UTF-8 または EUC-JP。Excel で開くには Shift_JIS か UTF-8-BOM を指定します",
  },
  csvOut: {
    en: "write it to this file, since PowerShell's > changes the bytes",
    ja: "このファイルに書き出します（PowerShell の > ではバイト列が変わるため）",
  },
  cannotSetUp: (folder: string): Text => ({
    en: `${folder}: it cannot be set up`,
    ja: `${folder}: 初期設定できません`,
  }),
  encodingUnclear: (file: string, line: number, doubt: Text): Text => ({
    en: `${file}:${line}: its encoding cannot be told for sure. ${doubt.en} Save it as UTF-8.`,
    ja: `${file}:${line}: 文字コードを判別できません。${doubt.ja}UTF-8 で保存してください。`,
  }),
};
