code: BIE
name: システム外搬入確認（輸出許可済）
title: Carry in export cargo that was permitted outside the system
area: export
fidelity: supporting
source: project
since: 0.2.0
senders: [warehouse, yard, broker, forwarder]
subject: [exportNumber]
summary:
  en: Gives cargo with a paper export permit a record and a number, and stores it. BIX cancels that within three days.
  ja: 書面で輸出許可された貨物の情報を作成し、輸出管理番号を払い出して搬入します。3日以内であればBIXで取り消せます。
choices:
  - en: A sender may choose the number instead. The permit's number is not checked.
    ja: 輸出管理番号は入力者が指定することもできます。輸出許可番号は照合しません。

items:
  - exportNumber
  - bondedArea
  - carryInDate
  - carryInTime
  - { use: permitNumber, name: 輸出許可番号, required: true }
  - { use: reshipmentFlag, key: reshipment }
  - include: goodsDescription
  - { include: exportParties, omit: [declarant] }
  - include: plannedVoyage
  - remarks

notice: [exportNumber]

rules:
  noBondedArea: { code: U9001 }
  notKeeper: { code: U9002 }
  carryInNotInPastYear: { code: S9101 }
  loadingPortAbroad: { code: S9102 }
  billRegistered:
    code: E9001
    item: exportNumber
    text:
      en: The number has a cargo record already. Carry that cargo in with BID, or leave the number blank to have one issued.
      ja: この番号の貨物情報は登録済みです。その貨物はBIDで搬入するか、番号を空欄にして払出しを受けてください。
