code: DCL01
name: 卸コンテナ情報登録（事項登録）
title: Register a container list
area: discharge
fidelity: supporting
source: project
summary:
  en: Makes a list of one carrier's containers for one container operator, or adds to or removes from it, until DCL02
    submits it.
  ja: 船会社とコンテナオペレーション会社の組ごとに卸コンテナリストを作成します。DCL02で提出するまでは、コンテナの追加と削除ができます。
choices:
  - en: The senders are those of DCX. A yard lists only what it discharges, and needs a broker's licence, as for PKI.
    ja: 入力者はDCXと同じです。CYが登録できるのは自社で船卸するものだけで、PKIと同じく通関業の許可が必要です。
  - en: Containers are named one by one, 200 to a message. Their size, type and convention come from their records.
    ja: コンテナは1本ずつ、1電文に200本まで入力します。サイズ、タイプ、条約適用識別はコンテナ情報から取ります。
  - en: The container manager is the carrier unless another is given. The bonded area is the operator's, and none for 99999.
    ja: コンテナ管理者は、入力がなければ船会社です。保税地域はコンテナオペレーション会社のもので、99999の場合はありません。
  - en: Removing the last container removes the list.
    ja: 最後のコンテナを削除すると、リストも削除されます。
senders: [broker, carrier, agent, yard]
subject: [listNumber]

items:
  - use: processType
    values:
      9: { en: register, ja: 登録 }
      2: { en: add containers, ja: コンテナの追加 }
      3: { en: remove containers, ja: コンテナの削除 }
  - { use: listNumber, required: true, when: { processType: [2, 3] }, blankWhen: { processType: [9] } }
  - { include: manifestKey, when: { processType: [9] }, blankWhen: { processType: [2, 3] } }
  - { use: operator, required: true, when: { processType: [9] }, blankWhen: { processType: [2, 3] } }
  - { use: containerManager, blankWhen: { processType: [2, 3] } }
  - { use: containerNumber, key: containerNumbers, repeat: 200, min: 1, unique: true }

notice:
  - listNumber
  - { use: count, key: containerCount, name: コンテナ本数 }

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  otherYard:
    code: U9003
    item: operator
    text:
      en: A yard lists only the containers that it discharges. Send its own code.
      ja: CYがリストに載せられるのは、自社で船卸するコンテナだけです。自社のコードを入力してください。
  unlicensed:
    code: U9004
    text:
      en: A yard needs a broker's licence to list containers. Give it `brokerLicence` in the registry.
      ja: CYが卸コンテナリストを登録するには、通関業の許可が必要です。レジストリで `brokerLicence` を設定してください。
  listOfAnother: { code: U9005 }
  operatorNotYard: { code: S9101 }
  listUnknown: { code: E9001 }
  listSubmitted: { code: E9002 }
  notOnList: { code: E9003, item: containerNumbers }
  alreadyOnList: { code: E9004, item: containerNumbers }
  containerUnknown:
    code: E9005
    item: containerNumbers
    text:
      en: The container has no record, or only one that has ended. Check its number.
      ja: このコンテナのコンテナ情報がないか、すでに終了しています。番号を確認してください。
  notOfListedCall: { code: E9006, item: containerNumbers }
  listFull:
    code: E9007
    item: listNumber
    text:
      en: The list would pass its limit of 9,999 containers. Start another.
      ja: リストのコンテナが上限の9,999本を超えます。別のリストを作成してください。
