code: ECR
name: 輸出貨物情報登録
title: Register export cargo
area: export
fidelity: supporting
source: project
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [exportNumber]
summary: Gives export cargo a record, so that it can be carried in, vanned and loaded.
choices:
  - The sender chooses the number. Corrections are left out, and so are the export declaration and its permit, which no later step asks for.

items:
  - { use: exportNumber, required: true }
  - include: goodsDescription

notice:
  - exportNumber

rules:
  billRegistered: { code: E9001, item: exportNumber, text: The number has a cargo record already. Send another. }
