code: TCC
name: 端末開通確認
title: Connection check
area: system
system: common
fidelity: supporting
source: observed
summary: Checks a connection and a user's credentials. The notice echoes the two texts.
choices:
  - The notice's code, its echo and the print output are the project's.
senders: [any]

items:
  - { key: text1, name: 入力欄1, id: TXT1, attr: an, width: 50 }
  - { key: text2, name: 入力欄2, id: TXT2, attr: an, width: 50 }
  - { key: print, name: 帳票出力要求, id: PRNT, attr: an, width: 1, values: { Y: also send a print output } }

notice:
  - { key: text1, name: 入力欄1, attr: an, width: 50 }
  - { key: text2, name: 入力欄2, attr: an, width: 50 }

outputs:
  printEcho: { layout: CZZ001, when: The third item is Y }
