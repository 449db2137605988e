// For the log. A reply of SMTP or POP3 is ASCII by its protocol, so a client gets the English.
import type { Text } from "../text.js";

export const smtpText = {
  refused: (reason: Text): Text => ({
    en: `smtp: refused: ${reason.en}`,
    ja: `smtp: 受信を拒否しました: ${reason.ja}`,
  }),
  multipart: {
    en: "The mail is multipart. Send the message as the whole body, not as an attachment.",
    ja: "マルチパートのメールです。電文は添付ファイルではなく、本文そのものとして送信してください。",
  },
  unknownTransferEncoding: (name: string): Text => ({
    en: `Content-Transfer-Encoding is ${name}. Use 8bit, base64 or quoted-printable.`,
    ja: `Content-Transfer-Encoding が ${name} です。8bit、base64、quoted-printable のいずれかにしてください。`,
  }),
  notBase64: {
    en: "The body is not base64, as Content-Transfer-Encoding says. Encode it, or declare 8bit.",
    ja: "Content-Transfer-Encoding は base64 ですが、本文が base64 ではありません。符号化するか、8bit と宣言してください。",
  },
  noHeader: {
    en: "The body does not start with a message header. Send what `naccs encode` writes.",
    ja: "本文の先頭が電文のヘッダーではありません。`naccs encode` が出力する形式で送信してください。",
  },
  tooLarge: (bytes: number): Text => ({
    en: `A mail may have at most ${bytes} bytes. Send fewer messages in each.`,
    ja: `メールは1通${bytes}バイトまでです。1通に入れる電文を減らしてください。`,
  }),
  notStored: (cause: Text): Text => ({
    en: `The mail could not be stored (${cause.en}). It had no effect: send it again.`,
    ja: `メールを保存できませんでした（${cause.ja}）。何も反映されていないので、再送信してください。`,
  }),
  connectionFailed: (cause: Text): Text => ({
    en: `smtp: a connection failed (${cause.en})`,
    ja: `smtp: 接続でエラーが起きました（${cause.ja}）`,
  }),
};

export const courierText = {
  userQueue: (user: string, server: string): Text => ({
    en: `smtp to ${user} at ${server}`,
    ja: `${user} あての smtp（${server}）`,
  }),
  emailQueue: (server: string): Text => ({ en: `e-mail at ${server}`, ja: `Eメール（${server}）` }),
  held: (outputCode: string, cause: string): Text => ({
    en: `${outputCode} was rejected, and is held for SYG (${cause})`,
    ja: `${outputCode} は拒否されたため、SYG で取り出せるよう保留します（${cause}）`,
  }),
  spooled: (address: string, cause: string): Text => ({
    en: `the mail to ${address} was rejected, and goes to the spool's email folder (${cause})`,
    ja: `${address} あてのメールは拒否されたため、スプールの email フォルダーに保存します（${cause}）`,
  }),
  cannotDeliver: (cause: Text): Text => ({
    en: `cannot deliver (${cause.en}). The outputs wait, and are retried.`,
    ja: `配信できません（${cause.ja}）。出力は残したまま、再試行します。`,
  }),
  caughtUp: { en: "nothing waits any longer", ja: "配信待ちの出力はなくなりました" },
};

export const pop3Text = {
  commandFailed: {
    en: "POP3: a command failed. No mail was deleted.",
    ja: "POP3: コマンドの処理に失敗しました。メールは削除していません。",
  },
  loginRefused: {
    en: "POP3: a login was refused, as its name or password is not the registry's.",
    ja: "POP3: 名前またはパスワードがレジストリと一致しないため、ログインを拒否しました。",
  },
  cannotAccept: { en: "POP3: a connection could not be accepted.", ja: "POP3: 接続を受け付けられませんでした。" },
};
