code: DDR01
name: 危険物明細情報登録（危険物・有害物事前連絡表）
title: Make the advance contact sheet for dangerous goods
area: dangerous-goods
fidelity: described
source: project
senders: [shipper, forwarder, nvocc, warehouse]
subject: [vessel, voyage]
summary:
  en: Gives back what was entered, in the shape of the printed sheet (危険物・有害物事前連絡表).
  ja: 入力した内容を、危険物・有害物事前連絡表の書式で返します。
choices:
  - en: It stores nothing and tells nobody else, so no cut-off time applies.
    ja: 内容の保存もほかの利用者への通知も行わないため、締切日時の影響は受けません。

items:
  - include: dangerousGoods

notice:
  - vessel
  - voyage

rules:
  loadingPortAbroad: { code: S9101 }
  dangerousYardNotYard: { code: S9102 }

outputs:
  contactSheet: { layout: SZZ691, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
