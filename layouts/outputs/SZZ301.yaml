code: SZZ301
name: 処理結果通知（処理単位分）
title: Result of sorting one B/L
source: project
class: R
subject: [billNumber]
note:
  en: Its result code is that of this B/L alone.
  ja: 処理結果コードは、このB/Lだけのものです。
items:
  - resultCode
  - billNumber
