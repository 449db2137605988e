import type { Text } from "../../text.js";

export const serveText = {
  serve: {
    en: "answer the message files that are dropped into the spool's inbox",
    ja: "スプールの inbox に置かれた電文ファイルに応答します",
  },
  once: { en: "drain the inbox, then exit", ja: "inbox の電文をすべて処理して終了します" },
  init: {
    en: "make an editable registry, a spool and a sample scenario",
    ja: "編集できるレジストリ、スプール、サンプルのシナリオを作ります",
  },
  folder: { en: "where to make them", ja: "作る場所" },
  from: {
    en: "add the users, vessels, carriers and areas that these message files or folders name",
    ja: "指定した電文ファイルやフォルダーに出てくる利用者、船舶、船会社、保税地域をレジストリに追加します",
  },
  noInputs: (paths: string): Text => ({
    en: `${paths}: no input message was found. Name the files that your gateway sends.`,
    ja: `${paths}: 入力電文が見つかりません。ゲートウェイが送信するファイルを指定してください。`,
  }),
  added: (setting: string, role?: string): Text => ({
    en: `added   ${setting}${role ? ` (${role})` : ""}`,
    ja: `追加 ${setting}${role ? `（${role}）` : ""}`,
  }),
  checkAdditions: (file: string): Text => ({
    en: `Roles and managers are guessed from the procedures and the codes: check them in ${file}. The new users take any password, and no real one was copied.`,
    ja: `業種と保税地域の管理者は、業務とコードからの推測です。${file} で確認してください。追加した利用者はどのパスワードでも受け付けます。実際のパスワードは保存していません。`,
  }),
  nothingToAdd: (file: string): Text => ({
    en: `${file} has all that the messages name.`,
    ja: `電文に出てくるものは、すべて ${file} にあります。`,
  }),
  kept: (path: string): Text => ({
    en: `kept    ${path} (it exists already)`,
    ja: `既存 ${path}（そのままにしました）`,
  }),
  created: (path: string): Text => ({ en: `created ${path}`, ja: `作成 ${path}` }),
  gitAttribute: (rule: string): Text => ({
    en: `Add this line to .gitattributes, so that git keeps wire bytes as they are: ${rule}`,
    ja: `gitが電文のバイト列を変えないよう、.gitattributes に次の行を追加してください: ${rule}`,
  }),
  next: { en: "Next:", ja: "次の手順:" },
  nextIn: (folder: string): Text => ({ en: `Next, in ${folder}:`, ja: `次の手順（${folder} で実行します）:` }),
  nextServe: { en: "answer the inbox into spool/outbox", ja: "inbox の電文に応答し、spool/outbox に書き出します" },
  nextReplay: {
    en: "compare the sample scenario with its golden files",
    ja: "サンプルのシナリオをゴールデンファイルと比べます",
  },
  demoRegistry: {
    en: "The registry is the demo one. `naccs init` writes one that you can edit.",
    ja: "デモ用レジストリを使います。編集できるレジストリは `naccs init` で作れます。",
  },
  registry: (file: string): Text => ({ en: `The registry is ${file}.`, ja: `レジストリは ${file} を使います。` }),
};
