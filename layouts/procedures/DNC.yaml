code: DNC
name: 船卸許可申請
title: Apply for permission to discharge
area: advance-filing
fidelity: described
source: published
summary:
  en: Asks customs to let B/Ls under SPD be discharged. Customs permits it, B/L by B/L, by lifting the SPD with CDN01.
  ja: SPDの付いたB/Lの船卸許可を税関に申請します。税関がCDN01でSPDを解除すると、B/Lごとに許可になります。
choices:
  - en: Items 10 to 14, the full name of item 9, the widths and the limit of 100 B/Ls are the project's.
    ja: 項番10〜14、項番9の正式名称、桁数、B/L100件の上限は、本プロジェクトで決めたものです。
  - en: A B/L belongs to the call that its filing or its manifest names. A house also belongs to its master's.
    ja: B/Lは、出港前報告または積荷目録にある寄港に属します。ハウスB/Lは、マスターB/Lの寄港にも属します。
  - en: Every Japanese port counts as a discharge port for ocean-going ships.
    ja: 国内の港はすべて、外航船の船卸港とみなします。
  - en: An application cannot be corrected or withdrawn.
    ja: 申請の訂正と撤回はできません。
senders: [carrier, agent]
subject: [vessel, voyage, carrier, dischargePort]

items:
  - include: dischargeApplication

notice:
  - { use: dischargeApplicationNumber, key: applicationNumber }
  - include: dischargeCall

rules:
  otherCarrier: { code: U0002, source: published, clause: result-code list }
  noAgency: { code: U0003, source: published, clause: result-code list }
  houseCarrier: { code: S0005, source: published, clause: result-code list }
  portNotInJapan: { code: S0008, source: published, clause: result-code list }
  startsBeforeArrival:
    code: R9101
    item: startDate
    text:
      en: Discharge starts before the vessel arrives. Correct one of the times.
      ja: 船卸の開始が入港より前になっています。どちらかの日時を訂正してください。
  endsBeforeStart:
    code: R9102
    item: endDate
    text:
      en: Discharge ends before it starts. Correct one of the times.
      ja: 船卸の終了が開始より前になっています。どちらかの日時を訂正してください。
  notSuspended:
    code: E9001
    item: billNumbers
    text:
      en: No B/L of this number is under SPD for this vessel, voyage, carrier and port. Leave it out. IML type C shows
        the code of each notice.
      ja: この船舶、航海番号、船会社、船卸港には、SPDの付いたこの番号のB/Lがありません。入力から除いてください。事前通知コードはIMLの照会区分Cで確認できます。
  alreadyApplied:
    code: E9002
    item: billNumbers
    text:
      en: An application covers this B/L already. Leave it out and wait for customs.
      ja: このB/Lは申請済みです。入力から除き、税関の許可を待ってください。

outputs:
  application:
    layout: SZZ020
    to: { en: Customs at the discharge port, ja: 船卸港の税関 }
