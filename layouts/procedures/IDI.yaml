code: IDI
name: 輸入申告等一覧照会
title: List import declarations
area: import-clearance
airToo: true
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: Lists a day's declarations, in all states or in one.
  ja: 指定した日の申告を、すべて、または状態を指定して一覧にします。
choices:
  - en: A declaration counts for the day on which it was last registered or lodged. Customs sees its office's, and others their own. A blank day is today.
    ja: 申告は、最後に登録または申告された日の一覧に載ります。税関は自官署あての申告を、その他の利用者は自らの申告を照会できます。日付が空欄の場合は当日です。
senders: [broker, shipper, customs]
subject: [day]

items:
  - { use: date, key: day, name: 照会対象年月日, id: DATE }
  - { use: clearanceState, key: state }

refusal: list

rules:
  moreData: {}

outputs:
  list: { layout: SZZ207 }
