code: PAI
name: 許可・承認等情報登録（輸入通関）
title: Register an import permit or approval
area: customs
fidelity: supporting
source: project
summary: Customs records an import permit or approval for a B/L, or clears a container that no list has cleared. Each can be cancelled.
choices:
  - MCI is published, and the other kind codes are ours. The kinds are those that other procedures check.
  - No declaration need come first, since it may have been made on paper.
  - As with a container list, the record of an empty container ends once it is both discharged and cleared.
senders: [customs]
subject: [kind, billNumber, containerNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 許可・承認等種別コード
    values:
      IMP: import permitted (輸入許可)
      STO: storage approved (蔵入承認)
      TRF: transfer to a bonded factory approved (移入承認)
      INT: entry to an integrated bonded area approved (総保入承認)
      EXH: exhibition approved (展示等承認)
      REL: release before permit approved (輸入許可前引取承認)
      MAN: declaration transferred to manual handling (輸入申告等手作業移行)
      UNA: unaccompanied baggage permitted (別送品輸入許可)
      MCI: import of the container itself permitted
      CNT: the same as MCI
  - {
      use: billNumber,
      required: true,
      when: { kind: [IMP, STO, TRF, INT, EXH, REL, MAN, UNA] },
      blankWhen: { kind: [MCI, CNT] },
    }
  - {
      use: containerNumber,
      required: true,
      when: { kind: [MCI, CNT] },
      blankWhen: { kind: [IMP, STO, TRF, INT, EXH, REL, MAN, UNA] },
    }
  - { use: permitNumber, blankWhen: { processType: [1] } }

notice: [processType, { use: kindCode, key: kind }, billNumber, containerNumber]

rules:
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
  containerUnknown: { code: E9004, item: containerNumber }
  notImportContainer:
    code: E9005
    item: containerNumber
    text: The container is temporarily landed or for export, and needs no import permit. Check its number.
  clearedByList:
    code: E9006
    item: containerNumber
    text: A container list has cleared this container. Take it off the list with DCX.
