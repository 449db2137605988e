code: IAR
name: 出港前報告照会
title: Inquire into an advance filing
area: advance-filing
fidelity: specified
source: project
summary:
  en: Shows what is filed for one ocean or house B/L.
  ja: オーシャンB/LまたはハウスB/L1件の出港前報告の内容を照会します。
choices:
  - en: With the master flag, the number is a house's and the answer is its master. The sender is checked against the house.
    ja: マスターB/L番号照会識別を付けると、ハウスB/L番号からそのマスターB/Lを照会します。入力者のチェックはハウスB/Lに対して行います。
  - en: An NVOCC may ask for a master by its own number while that is known only through houses, one of which it filed.
    ja: ハウスB/Lだけが報告されているマスターB/Lは、そのいずれかを報告したNVOCCであれば、マスターB/L番号で照会できます。
senders: [customs, carrier, agent, nvocc]
subject: [billNumber]

items:
  - { use: billNumber, required: true }
  - key: showMaster
    name: マスターB/L番号照会識別
    id: MINQ
    attr: an
    width: 1
    values:
      Y: { en: show this house's master, ja: このハウスB/LのマスターB/Lを照会 }

refusal: filing

rules:
  otherCarrier:
    code: U9001
    clause: 4(1)②
    item: billNumber
    text:
      en: The B/L is filed for another carrier. Ask its filer to name the sender as notified.
      ja: このB/Lはほかの船会社のものです。入力者を通知先に加えるよう、報告者に依頼してください。
  noAgency: { code: U9002, clause: 4(1)③, item: billNumber }
  notTheFiler:
    code: U9003
    clause: 4(1)④
    item: billNumber
    text:
      en: The sender neither filed this B/L nor is notified of it. For a master, send one of its houses with the flag Y.
      ja: 入力者はこのB/Lの報告者でも通知先でもありません。マスターB/Lを照会するには、そのハウスB/L番号に照会識別Yを付けて送信してください。
  notFiled: { code: E9001, clause: 4(3) }
  notAHouse:
    code: E9002
    clause: 4(3)
    item: showMaster
    text:
      en: Only a house B/L has a master. Leave the flag blank, or send a house's number.
      ja: マスターB/LがあるのはハウスB/Lだけです。照会識別を空欄にするか、ハウスB/L番号を入力してください。

outputs:
  filing:
    layout: SZZ010
    when: { en: Always, ja: 常に出力 }
