code: TCC
name: 端末開通確認
title: Connection check
area: system
system: common
fidelity: supporting
source: observed
summary:
  en: Checks a connection and a user's credentials. The notice echoes the two texts.
  ja: 接続と利用者の認証情報を確認します。処理結果通知は、2つの入力欄をそのまま返します。
choices:
  - en: The notice's code, its echo and the print output are the project's.
    ja: 処理結果通知のコード、入力欄の折返し、帳票出力は本プロジェクト独自のものです。
senders: [any]

items:
  - { key: text1, name: 入力欄1, id: TXT1, attr: an, width: 50 }
  - { key: text2, name: 入力欄2, id: TXT2, attr: an, width: 50 }
  - key: print
    name: 帳票出力要求
    id: PRNT
    attr: an
    width: 1
    values: { Y: { en: also send a print output, ja: 帳票も出力する } }

notice:
  - { key: text1, name: 入力欄1, attr: an, width: 50 }
  - { key: text2, name: 入力欄2, attr: an, width: 50 }

outputs:
  printEcho: { layout: CZZ001, when: { en: The third item is Y, ja: 3番目の項目がYのとき } }
