code: ZBO
name: 搬出確認登録（輸入許可済貨物）
title: Release permitted cargo from a warehouse
area: storage
fidelity: supporting
source: project
summary:
  en: A warehouse confirms that a B/L, or a container, has left with its import permit, or cancels that. The code and the name are ours, since no source names the real procedure.
  ja: 保税蔵置場が、輸入許可済みのB/Lやコンテナの搬出を確認するか、その確認を取り消します。実際の業務を示す資料がないため、業務コードと名称は本プロジェクトで付けたものです。
choices:
  - en: The items and senders are those of BOA. Checks, effects and the output are those of CYO for cargo without a transport.
    ja: 項目と入力者はBOAと同じです。チェック、処理、出力情報は、CYOの保税運送によらない搬出と同じです。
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
  carryOutUnapproved:
    code: E9010
    text:
      en: Not all of the load has an import permit, or it is declared for transport. Obtain the permit, or send BOA.
      ja: 全量が輸入許可済みではないか、保税運送が申告されています。許可を受けるか、BOAを送信してください。
  containerUncleared:
    code: E9011
    item: containerNumber
    text:
      en: The container itself has neither an import permit nor a transport approval. Clear it with PAI.
      ja: コンテナ自体が輸入許可も保税運送承認も受けていません。PAIで通関してください。
  notOnTheRoad:
    code: E9012
    text:
      en: No carry-out of this number with a permit can be cancelled. Check the number.
      ja: この番号には、取り消せる許可済み貨物の搬出がありません。番号を確認してください。
  switchedToAir: { code: E9013 }
  restHasMoved: { code: E9014 }

outputs:
  carryOut: {}
