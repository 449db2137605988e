code: CZZ001
name: 端末開通確認情報
title: Connection check, print echo
source: project
class: P
items:
  - { key: text1, name: 入力欄1, attr: an, width: 50 }
  - { key: text2, name: 入力欄2, attr: an, width: 50 }
