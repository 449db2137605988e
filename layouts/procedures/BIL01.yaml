code: BIL01
name: 一括搬入確認登録
title: Carry in announced air export cargo
area: air
system: air
fidelity: supporting
source: observed
since: 0.2.0
summary:
  en: Carries the lots that CDB01 has announced, or that CHH has sent from the sea, into the sender's bonded area.
  ja: CDB01で登録した貨物や、CHHで海上から送り出した貨物を、入力者の保税地域に搬入します。
choices:
  - en: The order and the widths are those that a broker's system sends. The attributes, the limit of 50, the item IDs of four characters and the result codes are the project's.
    ja: 項目の順序と桁数は、通関業者のシステムが送信しているものです。属性、上限の50件、4文字の項目ID、処理結果コードは本プロジェクト独自のものです。
  - en: That system sends one more item of one character before the first AWB than is known by name. It stands here as a spare.
    ja: そのシステムは、最初のAWBの前に、名前の分からない1桁の項目をもう1つ送信します。ここでは予備としています。
  - en: A slip or LDR number alone carries in all that waits under it. With AWBs, only those come in.
    ja: 搬入伝票番号またはLDR番号だけを入力すると、その番号で搬入を待つ貨物をすべて搬入します。AWBを入力した場合は、そのAWBだけを搬入します。
  - en: Any entry under the accident is one to tell customs. The flags are not read.
    ja: 事故貨物に入力があれば、すべて税関に届け出る事故として扱います。各表示は参照しません。
senders: [airline, warehouse]
subject: [slipNumber]

items:
  - { use: airSlipNumber, key: slipNumber }
  - { key: building, name: 棟記号, id: BLDG, attr: an, width: 1 }
  - { key: onVehicle, name: 車上通関表示, id: VHCL, attr: an, width: 1 }
  - { key: outOfHours, name: 時間外搬入表示, id: OVTM, attr: an, width: 1 }
  - { key: spare, name: 予備, id: SPR1, attr: an, width: 1 }
  - group: awbs
    repeat: 50
    min: 1
    when: { slipNumber: blank }
    items:
      - { key: action, name: 処理識別, id: ACTN, attr: an, width: 1 }
      - { use: awbNumber, id: AWB, required: true, unique: true }
      - { use: airport, key: loadingAirport, name: 積込港, id: LOAD }
      - permitNumber
      - use: airGoods
        key: goods
        note:
          en: Blank stands for the description in the cargo record.
          ja: 空欄の場合は貨物情報の品名を使います。
      - { key: accident, name: 事故貨物, id: ACCD, attr: an, width: 5 }
      - { key: remarks, name: 備考, id: RMKS, attr: an, width: 20 }

notice: [{ use: airSlipNumber, key: slipNumber }]

rules:
  noBondedArea: { code: U9001 }
  slipUnknown: { code: E9001 }
  awbUnknown:
    code: E9002
    item: awbs.awbNumber
    text:
      en: No export cargo has this number. Check it, or send CDB01 first.
      ja: この番号の輸出貨物はありません。番号を確認するか、先にCDB01を送信してください。
  awbNotOnSlip:
    code: E9003
    item: awbs.awbNumber
    text:
      en: The AWB is not on this slip. Check both, or leave the slip number blank.
      ja: このAWBは、この搬入伝票にありません。両方を確認するか、搬入伝票番号を空欄にしてください。
  awbNotAwaited: { code: E9004, item: awbs.awbNumber }
  awbBoundElsewhere: { code: E9005, item: awbs.awbNumber }
  switchUnconfirmed: { code: E9006, item: awbs.awbNumber }
  awbTotalTooLarge: { code: E9007, item: awbs.awbNumber }

outputs:
  carriedIn:
    layout: AZZ020
    to:
      en: The sender, and each user who announced a lot, for its own lots
      ja: 入力者と、貨物を登録した各利用者（自分の登録分のみ）
