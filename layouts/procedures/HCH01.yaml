code: HCH01
name: HAWB情報登録（輸入）
title: Register the houses of a MAWB
area: air
system: air
fidelity: supporting
source: observed
since: 0.2.0
summary:
  en: Registers the HAWBs of an import MAWB, before or after their cargo comes. HPK or PKG then carries each in, and it can be declared.
  ja: 輸入のMAWBに含まれるHAWBを、貨物の到着前または到着後に登録します。HPKまたはPKGで搬入すると、申告できます。
choices:
  - en: The order and the widths are those that a broker's system sends. The attributes, the limit of 50, the item IDs of four characters and the result codes are the project's.
    ja: 項目の順序と桁数は、通関業者のシステムが送信しているものです。属性、上限の50件、4文字の項目ID、処理結果コードは本プロジェクト独自のものです。
  - en: Sent again by the same user, it replaces a house until that is declared for import.
    ja: 同じ利用者が再度送信すると、輸入申告の前であればHAWBの内容を置き換えます。
  - en: The flight's date, such as 01APR, is the arrival date, in the year that lies nearest.
    ja: 01APRのような到着便の日付を、本日に最も近い年の日付として、到着日にします。
  - en: More packages than were registered are a mismatch (over), whichever came first. The flags, the airports and the parties are not checked.
    ja: どちらが先でも、到着した個数が登録された個数を超えれば不突合（オーバー）です。各表示、空港、荷送人と荷受人はチェックしません。
senders: [consolidator, broker, airline, warehouse, forwarder]
subject: [masterAwbNumber]

items:
  - { key: principal, name: 委託元混載業, id: CONS, attr: an, width: 5 }
  - { use: customsOffice, name: 官署 }
  - { use: masterAwbNumber, required: true }
  - { key: subConsolidation, name: 孫混載表示, id: SUBC, attr: an, width: 1 }
  - { key: flight, name: 到着便名1, id: FLT1, attr: an, width: 6 }
  - { key: flightDate, name: 到着便名2, id: FLT2, attr: an, width: 5 }
  - { use: airport, key: arrivalAirport, name: 到着空港, id: ARRV }
  - { use: airport, key: originAirport, name: 仕出地, id: ORGN }
  - { key: jointConsolidation, name: ジョイント混載, id: JOIN, attr: an, width: 1 }
  - { use: airHouse, key: houses, repeat: 50, min: 1 }

notice: [masterAwbNumber]

rules:
  awbOfAnother: { code: U9001, item: houses.awbNumber }
  flightDateUnreal:
    code: S9101
    item: flightDate
    text:
      en: This is no day within half a year of today. Send the day and the month of the flight, such as 01APR.
      ja: 本日の前後半年に、この日付はありません。01APRのように、到着便の日と月を入力してください。
  houseIsMaster:
    code: R9101
    item: houses.awbNumber
    text:
      en: The HAWB has the number of its MAWB. Correct one of them.
      ja: HAWB番号がMAWB番号と同じです。どちらかを訂正してください。
  houseTooHeavy:
    code: R9102
    item: houses.weight
    text:
      en: In kilograms the weight is more than an AWB can hold. Check it and its unit.
      ja: キログラムに換算した重量が、AWBの桁数を超えます。重量と単位を確認してください。
  houseOfAnotherMaster:
    code: E9001
    item: houses.awbNumber
    text:
      en: The HAWB has been carried in under another MAWB. Check both numbers.
      ja: このHAWBは別のMAWBで搬入されています。両方の番号を確認してください。
  houseDeclared:
    code: E9002
    item: houses.awbNumber
    text:
      en: The HAWB has been declared for import and can no longer be changed. Leave it out.
      ja: このHAWBは輸入申告済みのため、変更できません。対象から外してください。
