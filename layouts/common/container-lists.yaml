# What the procedures that make or change a container list (卸コンテナリスト) share.
items:
  listNumber: { name: 卸コンテナリスト提出番号, id: LSTN, attr: an, width: 11 }
  containerManager:
    name: コンテナ管理者コード
    id: CMGR
    attr: an
    width: 5
    format: identifier
    note: A carrier code, or any code for a party that is no carrier.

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
      values: { 5: correct, 4: renumber, 1: delete }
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
    - { use: count, key: containerCount, name: コンテナ本数, note: After the change. At 0 the list is gone. }
    - { use: listChange, key: changes, repeat: 20 }

rules:
  listUnknown: { item: listNumber, text: No container list has this number. Check it. }
  listOfAnother: { item: listNumber, text: The container list is another user's. Let that user send this. }
  listSubmitted: { item: listNumber, text: The container list has been submitted. Change it with DCX. }
  notOnList: { text: The container is not on this list. Check both numbers. }
  alreadyOnList: { text: The container is on this list already. Check its number. }
  unlistableLanding: { text: "The container is temporarily landed, and needs no import permit. Leave it out." }
  unlistableExport: { text: The container is registered for export. Check its number. }
  unlistableBeforeManifest: { text: The container's manifest has not been submitted. Wait for DMF. }
  unlistableInTransit: { text: The container is in bonded transport. Wait until it is carried in. }
  unlistableBeforeCarryIn: { text: The container was registered ahead with CYD01. Wait for CYE. }
  notOfListedCall:
    text: The container's vessel, port, suffix, carrier or container operator is not the list's. Check its number.
  outsideConvention: { text: The container is outside the container convention. Ask customs for its permit. }
  alreadyCleared: { text: The container has its import permit already. Leave it out. }

outputs:
  listSubmission:
    layout: SZZ170
    to: Customs over the bonded area, and the carrier if it takes part in the system
    when: A container list clears a container
  listPermit: { layout: SZZ171, to: Sender, when: A container list clears a container }
