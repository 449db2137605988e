code: NVC01
name: ハウスB/L貨物情報登録（登録、訂正、削除）
title: Register, correct or delete houses
area: house-cargo
fidelity: described
source: project
summary:
  en: Registers up to 20 house B/Ls as cargo, with or without their master. A correction without houses changes the sorting area.
  ja: ハウスB/Lを20件まで貨物情報として登録します。マスターB/Lはなくてもかまいません。ハウスB/Lを入力しない訂正は、混載仕分場所を変更します。
choices:
  - en: The items stand in the order of the guide's screens. The guide has no list of checks, so most are inferred from its tables.
    ja: 項目は手引きの画面の順です。手引きにチェックの一覧がないため、多くは手引きの表から推定しています。
  - en: A master need not be on a manifest yet. All its houses have one registrant and one sorting area.
    ja: マスターB/Lは、まだ積荷目録になくてもかまいません。1件のマスターB/LのハウスB/Lは、登録者も混載仕分場所も同じです。
  - en: The master counts as carried in once it is stored in the sorting area, by whatever procedure.
    ja: マスターB/Lは、どの業務であれ混載仕分場所に蔵置された時点で搬入済みとします。
  - en: A house that waits for CTS can still be corrected, since NVC11 recalls it. It cannot be deleted.
    ja: CTSを待っているハウスB/Lは、NVC11で呼び出せるため訂正できます。削除はできません。
  - en: A house without a master is removed at the end of its 20th day, and nobody is told.
    ja: マスターB/LのないハウスB/Lは20日目の終わりに削除します。通知はしません。
  - en: A temporary landing is notified as soon as the house has a master. OLC declares its transit when the house is sorted.
    ja: 仮陸揚届は、ハウスB/LにマスターB/Lが付いた時点で提出します。保税運送は、混載仕分のときにOLCが申告します。
  - en: The names, conditions and recipients of the four outputs are the project's.
    ja: 4つの出力情報の名称、条件、出力先は本プロジェクトで決めたものです。
senders: [nvocc, forwarder, broker, warehouse]
subject: [masterBillNumber]

items:
  - include: houseRegistration

notice: [masterBillNumber]

rules:
  otherMasterRegistrant: { code: U9001, clause: NVC11 4(1)③ }
  otherHouseRegistrant: { code: U9002, clause: NVC11 4(1)② }
  housePrefixWrong: { code: S9101, item: houses.houseBillNumber, clause: guide }
  deliveryPlaceUnknown: { code: S9102, item: houses.deliveryPlace }
  finalDestinationUnknown: { code: S9103, item: houses.finalDestination }
  houseIsItsMaster: { code: R9101, item: [masterBillNumber, houses.houseBillNumber] }
  yenWithDecimals: { code: R9102, item: [houses.freight, houses.value] }
  transitWithoutDestination: { code: R9103, item: [houses.transitStart, houses.transitDestination] }
  transitWithoutLanding:
    code: R9104
    item: houses.transitStart
    clause: guide
    text:
      en: Only a temporarily landed house has a transit here. Send 28, or declare the transport with OLC.
      ja: ここで保税運送を入力できるのは仮陸揚のハウスB/Lだけです。仮陸揚識別に28を入力するか、OLCで申告してください。
  transitWithoutMaster: { code: R9105, clause: guide }
  nothingToCorrect:
    code: R9106
    item: bondedArea
    text:
      en: The correction names nothing. Send houses, or a master with its new sorting area.
      ja: 訂正する内容がありません。ハウスB/Lか、マスターB/Lと新しい混載仕分場所を入力してください。
  houseRegistered: { code: E9001 }
  masterUnsortedHouse: { code: E9002, clause: guide }
  masterEnded: { code: E9003, clause: guide }
  masterOutOfBond: { code: E9004 }
  masterNotReady: { code: E9021 }
  sortingAreaDiffers: { code: E9005, clause: guide }
  tooManyHouses: { code: E9006, clause: SKA 3② }
  landingOfficeMissing: { code: E9007, clause: guide }
  transitTooLate:
    code: E9008
    item: houses.transitStart
    clause: guide
    text:
      en: The master has been carried in. Leave the transit out, and declare it with OLC after CTS.
      ja: マスターB/Lは搬入済みです。保税運送の入力を除き、CTSの後にOLCで申告してください。
  houseUnknown: { code: E9009 }
  houseOfOtherMaster: { code: E9010, clause: guide }
  houseNeedsItsMaster: { code: E9011, clause: guide }
  houseSettled: { code: E9012, clause: guide }
  onHold: { code: E9013, item: houses.houseBillNumber }
  manualHandling: { code: E9014, item: houses.houseBillNumber }
  deletionTooLate:
    code: E9015
    item: houses.houseBillNumber
    clause: guide
    text:
      en: The master has been carried in, so its houses cannot be deleted. Ask customs.
      ja: マスターB/Lが搬入済みのため、ハウスB/Lは削除できません。税関に相談してください。
  houseInTransport:
    code: E9016
    item: houses.houseBillNumber
    text:
      en: A bonded transport names this house. Cancel that first.
      ja: このハウスB/Lには保税運送申告があります。先に取り消してください。
  masterWithoutHouses: { code: E9017 }
  areaFixedByTransit:
    code: E9018
    item: bondedArea
    clause: guide
    text:
      en: A house has a transit from the present sorting area. Take the transit off first.
      ja: 現在の混載仕分場所からの保税運送を登録したハウスB/Lがあります。先に保税運送の入力を消してください。
  sortingBegun:
    code: E9019
    item: bondedArea
    text:
      en: A house has been sorted in the present area, or has arrived or been declared there outside the system. Ask customs.
      ja: 現在の場所で混載仕分済みのハウスB/Lか、システム外で到着または申告済みのハウスB/Lがあります。税関に相談してください。
  correctionPending: { code: E9020, item: houses.houseBillNumber }
  deliveryPlaceReplaced: { code: W9001, item: houses.deliveryPlace }
  finalDestinationReplaced: { code: W9002, item: houses.finalDestination }

outputs:
  housesRegistered: {}
  housesCancelled: {}
  houseLandings: {}
  houseLandingsCancelled: {}
