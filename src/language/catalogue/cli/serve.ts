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
    ja: "デモ用のレジストリを使います。編集できるレジストリは `naccs init` で作れます。",
  },
  registry: (file: string): Text => ({ en: `The registry is ${file}.`, ja: `レジストリは ${file} を使います。` }),
};
