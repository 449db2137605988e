code: VAA11
name: バンニング情報追加呼出し
title: Recall a vanning to add to it
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [warehouse, yard, forwarder, broker, nvocc, shipper]
subject: [containerNumber]
summary:
  {
    en: Gives a vanned container with the lots that it holds.,
    ja: バンニング済みのコンテナ情報と、入っている貨物を呼び出します。,
  }

items:
  - { use: containerNumber, required: true }

refusal: recalled

rules:
  otherVanner: { code: U9001 }
  notVanned: { code: E9001 }
  containerLoaded: { code: E9002 }
  containerOnHold: { code: E9003, item: containerNumber }

outputs:
  recalled: { layout: SZZ669, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
