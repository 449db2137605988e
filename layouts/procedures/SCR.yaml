code: SCR
name: 簡易貨物情報登録
title: Register cargo at a place outside the system
area: carry-in
fidelity: supporting
source: project
since: 0.2.0
summary:
  en: A broker makes a record for import cargo that lies in a bonded area outside the system, so that IDA and IDC can follow.
  ja: システムに参加していない保税地域にある輸入貨物について、通関業者が貨物情報を作成します。これでIDAとIDCを行えるようになります。
choices:
  - en: Only its purpose, its sender and the width of the B/L number are public. The other items and the checks follow BIB.
    ja: 公開されているのは目的、入力者、B/L番号の桁数だけです。ほかの項目とチェックはBIBにならっています。
  - en: The cargo counts as carried in at once, and a preliminary declaration that waits for it starts.
    ja: 貨物は登録と同時に搬入済みとなり、待機中の予備申告があれば本申告が起動します。
  - en: Its registrant can correct or delete it until another procedure has used it.
    ja: ほかの業務で使われるまでは、登録した利用者が訂正または削除できます。
senders: [broker]
subject: [billNumber]

items:
  - use: processType
    values: { 9: { en: register, ja: 登録 }, 5: { en: correct, ja: 訂正 }, 1: { en: delete, ja: 削除 } }
  - { use: billNumber, required: true }
  - { use: bondedArea, name: 蔵置場所コード, required: true, when: { processType: [9, 5] } }
  - { include: outsideVoyage, omit: [temporaryLanding], when: { processType: [9, 5] } }
  - vesselName
  - { use: loadingPort, required: true, when: { processType: [9, 5] } }
  - { include: goodsDescription, when: { processType: [9, 5] } }
  - remarks

notice: [billNumber]

rules:
  otherBroker:
    code: U9001
    item: billNumber
    text:
      en: Another broker registered this cargo. Let that broker send it.
      ja: この貨物は別の通関業者が登録しました。その通関業者から送信してください。
  houseCarrier: { code: S9101 }
  portNotInJapan: { code: S9102 }
  placeNotOutside:
    code: E9001
    item: bondedArea
    text:
      en: The place takes part in the system, or needs a storage permit. Have the cargo carried in there with BIB.
      ja: この場所はシステムに参加しているか、他所蔵置許可が必要な場所です。BIBで搬入確認を行ってください。
  billRegistered: { code: E9002 }
  declarationStarted: { code: E9003 }
  billOnManifest: { code: E9004 }
  billFromOutside: { code: E9005 }
  vesselUnknown: { code: E9006 }
  notSimpleCargo:
    code: E9007
    item: billNumber
    text:
      en: SCR has not registered this B/L. Check its number.
      ja: このB/LはSCRで登録されたものではありません。番号を確認してください。
  cargoBuiltOn: { code: E9008 }

outputs:
  dangerousCargo: {}
