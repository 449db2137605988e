# What the procedures that make or change a container list (卸コンテナリスト) share.
items:
  listNumber: { name: 卸コンテナリスト提出番号, id: LSTN, attr: an, width: 11, refersTo: number }
  containerManager:
    name: コンテナ管理者コード
    id: CMGR
    attr: an
    width: 5
    format: identifier
    note:
      en: A carrier code, or any code for a party that is no carrier.
      ja: 船会社コードです。船会社以外の場合は任意のコードを入力します。

blocks:
  containerListHeading:
    - listNumber
    - { use: customsOffice, name: 提出官署コード }
    - { use: date, key: submissionDate, name: 提出年月日 }
    - { use: time, key: submissionTime, name: 提出時刻 }
    - { use: flag, key: outOfHours, name: 時間外表示 }
    - { use: user, key: submitter, name: 提出者コード }
    - vessel
    - vesselName
    - carrier
    - dischargePort
    - dischargePortSuffix
    - operator
    - bondedArea
    - containerManager

  listedContainer: [containerNumber, containerSize, containerType, convention]

  containerList:
    - include: containerListHeading
    - { use: count, key: containerCount, name: コンテナ本数 }
    - { use: listedContainer, key: containers, repeat: 9999 }

  listChange:
    - key: changeType
      name: 変更区分
      id: CHGT
      attr: an
      width: 1
      required: true
      values:
        5: { en: correct, ja: 訂正 }
        4: { en: renumber, ja: 番号変更 }
        1: { en: delete, ja: 削除 }
    - { use: containerNumber, name: コンテナ番号（変更前）, required: true, unique: true }
    - use: containerNumber
      key: newContainerNumber
      name: コンテナ番号（変更後）
      id: NCNO
      unique: true
      required: true
      when: { changeType: [4] }
      blankWhen: { changeType: [5, 1] }
    - include: listedContainer
      omit: [containerNumber]
      set: { containerSize: { required: true }, containerType: { required: true }, convention: { required: true } }
      when: { changeType: [5, 4] }
      blankWhen: { changeType: [1] }

  listChanges:
    - include: containerListHeading
    - { use: date, key: changeDate, name: 変更年月日 }
    - use: count
      key: containerCount
      name: コンテナ本数
      note:
        en: After the change. At 0 the list is gone.
        ja: 変更後の本数です。0になるとリストは削除されます。
    - { use: listChange, key: changes, repeat: 20 }

rules:
  listUnknown:
    item: listNumber
    text:
      en: No container list has this number. Check it. DCL01 or PKI makes the record.
      ja: この番号の卸コンテナリストはありません。番号を確認してください。この情報はDCL01、PKIで登録されます。
  listOfAnother:
    item: listNumber
    text:
      en: The container list is another user's. Let that user send this.
      ja: この卸コンテナリストはほかの利用者のものです。その利用者から送信してください。
  listSubmitted:
    item: listNumber
    text:
      en: The container list has been submitted. Change it with DCX.
      ja: この卸コンテナリストは提出済みです。DCXで変更してください。
  notOnList:
    text:
      en: The container is not on this list. Check both numbers.
      ja: このコンテナはリストにありません。コンテナ番号と提出番号を確認してください。
  alreadyOnList:
    text:
      en: The container is on this list already. Check its number.
      ja: このコンテナはすでにリストにあります。番号を確認してください。
  unlistableLanding:
    text:
      en: The container is temporarily landed, and needs no import permit. Leave it out.
      ja: 仮陸揚コンテナのため、輸入許可は不要です。入力から除いてください。
  unlistableExport:
    text:
      en: The container is registered for export. Check its number.
      ja: このコンテナは輸出用として登録されています。番号を確認してください。
  unlistableBeforeManifest:
    text:
      en: The container's manifest has not been submitted. Wait for DMF.
      ja: このコンテナの積荷目録は未提出です。DMFを待ってください。
  unlistableInTransit:
    text:
      en: The container is in bonded transport. Wait until it is carried in.
      ja: このコンテナは保税運送中です。搬入を待ってください。
  unlistableBeforeCarryIn:
    text:
      en: The container was registered ahead with CYD01. Wait for CYE.
      ja: このコンテナはCYD01で事前登録されたものです。CYEを待ってください。
  notOfListedCall:
    text:
      en: The container's vessel, port, suffix, carrier or container operator is not the list's. Check its number.
      ja: コンテナの船舶、船卸港、枝番、船会社またはコンテナオペレーション会社が、リストのものと異なります。番号を確認してください。
  outsideConvention:
    text:
      en: The container is outside the container convention. Ask customs for its permit.
      ja: このコンテナはコンテナ条約の適用外です。許可については税関に相談してください。
  alreadyCleared:
    text:
      en: The container has its import permit already. Leave it out.
      ja: このコンテナは輸入許可済みです。入力から除いてください。

outputs:
  listSubmission:
    layout: SZZ170
    to:
      en: Customs over the bonded area, and the carrier if it takes part in the system
      ja: 保税地域を管轄する税関と、船会社（システムに参加している場合）
    when:
      en: A container list clears a container
      ja: 卸コンテナリストでコンテナが輸入許可されたとき
  listPermit:
    layout: SZZ171
    to: { en: Sender, ja: 入力者 }
    when:
      en: A container list clears a container
      ja: 卸コンテナリストでコンテナが輸入許可されたとき
