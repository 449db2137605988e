import type { Text } from "../text.js";
/** By the code of a system, SQLite or mail error. Its English is the error's own message. */
export const JAPANESE_CAUSES: Readonly<Record<string, string>> = {
  EACCES: "アクセスが拒否されました",
  EADDRINUSE: "ポートが使用中です",
  EADDRNOTAVAIL: "このPCのアドレスではありません",
  EBUSY: "ほかのプログラムが使用中です",
  ECONNREFUSED: "接続が拒否されました",
  ECONNRESET: "接続が切断されました",
  EDQUOT: "ディスクの割当てを超えています",
  EEXIST: "同じ名前のものがすでにあります",
  EHOSTUNREACH: "ホストに到達できません",
  EIO: "読み書きに失敗しました",
  EISDIR: "ファイルではなくフォルダーです",
  ELOOP: "リンクが循環しています",
  EMFILE: "開いているファイルが多すぎます",
  ENAMETOOLONG: "名前が長すぎます",
  ENOENT: "ファイルまたはフォルダーがありません",
  ENOSPC: "空き容量がありません",
  ENOTDIR: "パスの途中がフォルダーではありません",
  ENOTEMPTY: "フォルダーが空ではありません",
  ENOTFOUND: "ホストが見つかりません",
  EPERM: "操作が許可されていません",
  EPIPE: "相手が接続を閉じました",
  EROFS: "読み取り専用です",
  ETIMEDOUT: "時間内に応答がありません",
  EXDEV: "別のファイルシステムです",
  SQLITE_BUSY: "データベースがロックされています",
  SQLITE_CANTOPEN: "データベースのファイルを開けません",
  SQLITE_CORRUPT: "データベースの内容が不正です",
  SQLITE_FULL: "空き容量がありません",
  SQLITE_IOERR: "読み書きに失敗しました",
  SQLITE_LOCKED: "テーブルがロックされています",
  SQLITE_NOMEM: "メモリーが足りません",
  SQLITE_NOTADB: "データベースのファイルではありません",
  SQLITE_READONLY: "読み取り専用です",
};

const INDENT = "字下げがそろっていないか、かっこが閉じられていません";
const PROPERTIES = "! や & の使い方が正しくありません。文字列であれば引用符で囲んでください";

/** By the code of the YAML parser's error. */
const JAPANESE_SYNTAX: Readonly<Record<string, string>> = {
  ALIAS_PROPS: PROPERTIES,
  BAD_ALIAS: "* や & の後ろに名前がありません。文字列であれば引用符で囲んでください",
  BAD_DIRECTIVE: "% で始まる行が正しくありません",
  BAD_DQ_ESCAPE: "二重引用符の中の \\ は、\\\\ と書くか、一重引用符で囲んでください",
  BAD_INDENT: INDENT,
  BAD_PROP_ORDER: PROPERTIES,
  BAD_SCALAR_START: "この記号で始まる値は、引用符で囲んでください",
  BLOCK_AS_IMPLICIT_KEY: "字下げがそろっていないか、コロンを含む値が引用符で囲まれていません",
  BLOCK_IN_FLOW: "かっこの中のカンマか、閉じかっこが足りません",
  KEY_OVER_1024_CHARS: "キーが1024文字を超えています",
  MISSING_CHAR: "引用符、かっこ、カンマ、コロン、空白のいずれかが足りません",
  MULTILINE_IMPLICIT_KEY: "字下げがそろっていないか、キーの後ろのコロンと空白がありません",
  MULTIPLE_ANCHORS: PROPERTIES,
  MULTIPLE_TAGS: PROPERTIES,
  TAB_AS_INDENT: "字下げにはタブではなく半角スペースを使ってください",
  TAG_RESOLVE_FAILED: PROPERTIES,
};

export function syntaxCause(code: string, message: string): Text {
  return { en: message, ja: JAPANESE_SYNTAX[code] ?? "この位置には書けない文字があります" };
}
