code: SAS122
name: 船卸許可通知情報
title: Discharge permission
source: observed
itemSource: project
class: P
subject: [applicationNumber]
note:
  en: Only the code, and that B/L numbers start on line 22, are observed. The name and the other items are the project's.
  ja: 確認できているのは、出力情報コードと、B/L番号が22行目から始まることだけです。名称とその他の項目は本プロジェクトで決めたものです。
items:
  - include: dischargeApplicationHeading
  - { use: date, key: permissionDate, name: 許可年月日 }
  - { use: time, key: permissionTime, name: 許可時分 }
  - { no: 22, use: billNumber, key: billNumbers, repeat: 100 }
