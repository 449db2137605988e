code: IAC
name: ACL情報登録状況照会
title: List the loading data of a voyage
area: loading-data
fidelity: described
source: project
summary:
  en: Lists which bookings and houses of a voyage have loading data, 50 to a page.
  ja: 航海のうちACL情報が登録されているブッキングとハウスを、50件ずつ一覧にします。
choices:
  - en: A sender sees only what IAL would show it.
    ja: 入力者がIALで照会できるものだけを表示します。
senders: [shipper, forwarder, broker, nvocc, warehouse, carrier, agent, yard]
subject: [vessel, voyage]

items:
  - { use: carrier, required: true }
  - { use: vessel, required: true }
  - { use: voyage, required: true }

refusal: list

rules:
  nothingFound:
    code: E9001
    item: voyage
    text:
      en: The voyage has no loading data for the sender. Check the carrier, vessel and voyage.
      ja: この航海には、入力者に関係するACL情報がありません。船会社、船舶、航海番号を確認してください。
  moreData: {}

outputs:
  list: { layout: SZZ727, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
