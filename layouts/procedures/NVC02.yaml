code: NVC02
name: ハウスB/L貨物情報登録（関連付け）
title: Link houses to their master
area: house-cargo
fidelity: described
source: project
summary:
  en: Links up to 20 houses that NVC01 registered without a master, or takes them off a wrong one.
  ja: NVC01でマスターB/Lなしに登録したハウスB/Lを20件まで関連付けるか、誤った関連付けを取り消します。
choices:
  - en: The items stand in the order of the guide's screen. The checks of the master are NVC01's.
    ja: 項目は手引きの画面の順です。マスターB/LのチェックはNVC01と同じです。
  - en: A house that is unlinked has 20 days again to get a master, counting the day of NVC02.
    ja: 関連付けを取り消したハウスB/Lには、NVC02の日を含めて改めて20日の猶予があります。
senders: [nvocc, forwarder, broker, warehouse]
subject: [masterBillNumber]

items:
  - use: processType
    values: { 2: { en: link, ja: 関連付け }, 3: { en: unlink, ja: 関連付けの取消し } }
  - { include: houseLink, set: { masterBillNumber: { required: true }, bondedArea: { required: true } } }
  - group: houses
    repeat: 20
    min: 1
    items:
      - { use: houseBillNumber, required: true, unique: true }

notice: [masterBillNumber]

rules:
  otherMasterRegistrant: { code: U9001, clause: NVC11 4(1)③ }
  otherHouseRegistrant: { code: U9002, clause: NVC11 4(1)② }
  houseIsItsMaster: { code: R9101, item: [masterBillNumber, houses.houseBillNumber] }
  houseUnknown: { code: E9001 }
  houseLinked:
    code: E9002
    item: houses.houseBillNumber
    text:
      en: The house has a master already. Unlink it from that one first.
      ja: このハウスB/LにはすでにマスターB/Lがあります。先にその関連付けを取り消してください。
  masterUnsortedHouse: { code: E9003, clause: guide }
  masterEnded: { code: E9004, clause: guide }
  masterOutOfBond: { code: E9005 }
  masterNotReady: { code: E9015 }
  sortingAreaDiffers: { code: E9006, clause: guide }
  tooManyHouses: { code: E9007, clause: SKA 3② }
  landingOfficeMissing: { code: E9008, clause: guide }
  houseOfOtherMaster: { code: E9009, clause: guide }
  houseSettled: { code: E9010, clause: guide }
  transitWithoutMaster: { code: E9011, clause: guide }
  onHold: { code: E9012, item: houses.houseBillNumber }
  manualHandling: { code: E9013, item: houses.houseBillNumber }
  correctionPending: { code: E9014, item: houses.houseBillNumber }

outputs:
  housesRegistered: {}
  housesCancelled: {}
  houseLandings: {}
  houseLandingsCancelled: {}
