code: BOA
name: 搬出確認登録（保税運送貨物）
title: Confirm a carry-out from a warehouse
area: storage
fidelity: supporting
source: project
summary:
  en: A warehouse confirms that a B/L, or a container, has left under an approved bonded transport, or cancels that.
  ja: 保税蔵置場が、承認済みの保税運送によるB/Lやコンテナの搬出を確認するか、その確認を取り消します。
choices:
  - en: Only its name is known. Items, checks and the output follow CYO.
    ja: 分かっているのは業務名だけです。項目、チェック、出力情報はCYOにならっています。
  - en: A blank place is the sender's own. The manager's proxy and the holder of a storage permit name the place.
    ja: 場所が空欄なら入力者の保税地域とします。代行入力者と他所蔵置許可を受けた利用者は場所を入力します。
  - en: Its name confines it to bonded transports. Cargo with an import permit leaves by ZBO.
    ja: 業務名のとおり保税運送だけを扱います。輸入許可済みの貨物はZBOで搬出します。
senders: [warehouse, shipStores, broker, forwarder, nvocc, carrier, agent]
subject: [containerNumber, billNumber]

items:
  - use: processType
    values: { 9: { en: register, ja: 登録 }, 1: { en: cancel, ja: 取消し } }
  - { use: carryOutDate, required: true, when: { processType: [9] }, blankWhen: { processType: [1] } }
  - { use: carryOutTime, blankWhen: { processType: [1] } }
  - { use: bondedArea, blankWhen: { processType: [1] } }
  - { use: transportDestination, key: destination, name: 搬入先コード, blankWhen: { processType: [1] } }
  - { use: containerNumber, blankWhen: { billNumber: filled } }
  - { use: billNumber, required: true, when: { containerNumber: blank } }

notice:
  - containerNumber
  - billNumber

rules:
  noBondedArea: { code: U9001 }
  areaOfAnother:
    code: U9002
    item: bondedArea
    text:
      en: The sender neither manages this place, nor is a proxy or holds a storage permit there. Check the code.
      ja: 入力者はこの場所の管理者でも代行入力者でもなく、他所蔵置許可も受けていません。コードを確認してください。
  otherCarryOutRegistrant: { code: U9003, item: [] }
  carryOutInFuture: { code: S9101 }
  destinationUnknown: { code: S9102 }
  containerNotAtOrigin: { code: E9001 }
  billNotAtOrigin: { code: E9002 }
  billLeavesInContainers: { code: E9003 }
  containerOnHold: { code: E9004, item: containerNumber }
  containerAccident: { code: E9005, item: containerNumber }
  onHold: { code: E9006 }
  accident: { code: E9007 }
  correctionPending: { code: E9008 }
  manualHandling: { code: E9009 }
  carryOutUnapproved: { code: E9010 }
  otherDestination: { code: E9011 }
  notOnTheRoad: { code: E9012 }
  switchedToAir: { code: E9013 }
  periodOver: { code: W9001 }

outputs:
  carryOut: {}
