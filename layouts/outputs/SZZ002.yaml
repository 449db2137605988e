code: SZZ002
name: 出港前報告不一致情報（税関）
title: Discrepancy notice for customs
source: project
class: P
subject: [vessel, voyage, carrier, loadingPort, loadingPortSuffix]
items:
  - include: discrepancyList
