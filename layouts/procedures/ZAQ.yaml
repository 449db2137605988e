code: ZAQ
name: 輸入畜産物検査申請（到着後申請自動起動）
title: Apply for animal quarantine at carry-in
area: customs
fidelity: supporting
source: project
summary:
  en: Registers an application for the inspection of animal products, which is made when the B/L is carried in, or cancels it.
  ja: B/Lの搬入時に自動で行う輸入畜産物の検査申請を登録するか、取り消します。
choices:
  - en: The code is ours. The quarantine service is not simulated, so the application ends with its number and a copy.
    ja: 業務コードは本プロジェクト独自のものです。動物検疫所は再現しないため、申請は番号と控の出力で終わります。
  - { en: An accident does not cancel the start., ja: 事故があっても、自動起動は取り消されません。 }
senders: [broker, forwarder, shipper]
subject: [billNumber]

items:
  - { use: placeOrLift, key: processType }
  - { use: billNumber, required: true }
  - use: bondedArea
    blankWhen: { processType: [1] }
    note:
      en: Blank is the first that the cargo comes into.
      ja: 空欄の場合は、貨物が最初に搬入される保税地域です。

notice: [processType, billNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: billNumber }
  notPlaced: { code: E9003, item: billNumber }
  notImportCargo: { code: E9004, item: billNumber }
  carriedInAlready:
    code: E9005
    item: bondedArea
    text:
      en: The cargo has been carried in already. Name the bonded area that it goes to next.
      ja: 貨物はすでに搬入されています。次に搬入される保税地域を入力してください。
  otherApplicant:
    code: U9001
    item: billNumber
    text:
      en: Another user registered the application. Let that user cancel it.
      ja: 別の利用者が登録した申請です。その利用者から取り消してください。

outputs:
  application:
    layout: SZZ201
    to: { en: The applicant, ja: 申請者 }
    when: { en: The cargo is carried in, ja: 貨物が搬入されたとき }
