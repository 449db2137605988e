code: SAS108
name: 出港前報告不一致情報（民間）
title: Discrepancy notice
source: published
itemSource: observed
class: P
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]
note: It lists the first 100 B/Ls; IML and IMI give the rest. Items 13 and 14 are the project's.
items:
  - include: discrepancyList
