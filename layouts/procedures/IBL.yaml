code: IBL
name: ブッキング一覧照会
title: List the bookings of a vessel
area: booking
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: A yard fetches the bookings of a vessel that name it, 50 to a page.
  ja: CYが、自社を指定している本船のブッキングを50件ずつ照会します。
choices:
  - en: Cancelled bookings are left out. A yard that has turned its booking notices off still gets the list.
    ja: 取消し済みのブッキングは表示しません。ブッキングの通知を受け取らない設定のCYも照会できます。
senders: [yard]
subject: [vessel, voyage]

items:
  - { use: vessel, required: true }
  - voyage
  - carrier
  - { use: loadingPort, name: 積出港コード }

refusal: list

rules:
  nothingFound:
    code: E9001
    item: vessel
    text:
      en: No booking of this vessel names the sender as its yard. Check the items, or leave all but the vessel blank.
      ja: この船舶には、入力者をCYとするブッキングがありません。入力内容を確認するか、船舶コード以外を空欄にしてください。
  moreData: {}

outputs:
  list: { layout: SZZ611, to: { en: Sender, ja: 入力者 }, when: { en: Always, ja: 常に } }
