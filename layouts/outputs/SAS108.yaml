code: SAS108
name: 出港前報告不一致情報（民間）
title: Discrepancy notice
source: published
itemSource: observed
class: P
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]
note:
  en: It lists the first 100 B/Ls; IML and IMI give the rest. Items 13 and 14 are the project's.
  ja: 先頭の100件のB/Lを載せます。残りはIMLとIMIで照会します。項番13と14は本プロジェクトで決めたものです。
items:
  - include: discrepancyList
