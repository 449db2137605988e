code: CDB01
name: 輸出貨物情報登録
title: Register air export cargo
area: air
system: air
fidelity: supporting
source: observed
since: 0.2.0
summary:
  en: Announces lots of export cargo to a bonded area, with a carry-in slip if one is wanted. BIL01 then carries them in.
  ja: 輸出貨物の搬入予定を登録し、必要なら搬入伝票を作成します。その後、BIL01で搬入します。
choices:
  - en: The order and the widths are those that a broker's system sends. The attributes, the limit of 50, the item IDs of four characters and the result codes are the project's.
    ja: 項目の順序と桁数は、通関業者のシステムが送信しているものです。属性、上限の50件、4文字の項目ID、処理結果コードは本プロジェクト独自のものです。
  - en: Sent again by the same user, it replaces a lot that still waits. After the carry-in it announces a further lot of the AWB.
    ja: 同じ利用者が再度送信すると、未搬入の登録を置き換えます。搬入後は、そのAWBの追加分の登録になります。
  - en: Y asks for a new slip, and a slip number adds to one of the sender's. With no bonded area, any may carry the cargo in.
    ja: Yで新しい搬入伝票を作成し、搬入伝票番号を入力すると入力者の伝票に追加します。蔵置場が空欄なら、どの保税地域でも搬入できます。
senders: [consolidator, broker, airline, warehouse, forwarder]
subject: [bondedArea]

items:
  - { use: date, key: plannedDate, name: 搬入予定年月日, id: PDAT }
  - { use: bondedArea, name: 蔵置場 }
  - { key: slipWanted, name: 伝票作成要否, id: SLPW, attr: an, width: 1 }
  - { key: agent, name: 代理店, id: AGNT, attr: an, width: 5 }
  - { use: airSlipNumber, key: slipNumber }
  - { use: airLot, key: awbs, repeat: 50, min: 1 }

notice: [{ use: airSlipNumber, key: slipNumber }]

rules:
  awbOfAnother: { code: U9001, item: awbs.awbNumber }
  slipUnknown:
    code: E9001
    text:
      en: The sender has no slip of this number. Check it, or leave it blank.
      ja: 入力者には、この番号の搬入伝票がありません。番号を確認するか、空欄にしてください。
  awbFromSea:
    code: E9002
    item: awbs.awbNumber
    text:
      en: CHG made this AWB from sea cargo. Check its number.
      ja: CHGで海上貨物から作成されたAWBです。番号を確認してください。
  totalTooSmall:
    code: E9003
    item: awbs.totalPackages
    text:
      en: The total is less than this lot and those that have been carried in. Correct one of the counts.
      ja: 総個数が、今回の個数と搬入済みの個数の合計より少なくなっています。どちらかを訂正してください。
  slipFull:
    code: E9004
    item: slipNumber
    text:
      en: A slip holds up to 50 AWBs. Ask for a new one.
      ja: 1枚の搬入伝票に載せられるAWBは50件までです。新しい伝票を作成してください。

outputs:
  slip:
    layout: AZZ019
    to: { en: The sender and the manager of the bonded area, ja: 入力者と保税地域の管理者 }
    when: { en: A slip is made or added to, ja: 搬入伝票を作成したとき、または追加したとき }
