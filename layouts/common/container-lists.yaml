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

rules:
  outsideConvention: { text: The container is outside the container convention. Ask customs for its permit. }
  alreadyCleared: { text: The container has its import permit already. Leave it out. }

outputs:
  listSubmission:
    layout: SZZ170
    to: Customs over the bonded area, and the carrier if it takes part in the system
    when: A container list clears a container
  listPermit: { layout: SZZ171, to: Sender, when: A container list clears a container }
