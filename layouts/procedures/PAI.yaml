code: PAI
name: 許可・承認等情報登録（輸入通関）
title: Register an import permit or approval
area: customs
fidelity: supporting
source: project
summary:
  en: Customs records an import permit or approval for a B/L, or clears a container that no list has cleared. Each can be cancelled.
  ja: 税関が、B/Lの輸入許可や承認、または卸コンテナリストで通関していないコンテナの輸入許可を登録します。どれも取り消せます。
choices:
  - en: MCI is published, and the other kind codes are ours. The kinds are those that other procedures check.
    ja: MCIは公開されているもので、ほかの種別コードは本プロジェクト独自のものです。種別は、ほかの業務がチェックするものに限っています。
  - en: No declaration need come first, since it may have been made on paper.
    ja: 書面で申告した場合もあるため、先に申告がなくても登録できます。
  - en: As with a container list, the record of an empty container ends once it is both discharged and cleared.
    ja: 卸コンテナリストの場合と同じく、空コンテナの情報は、船卸と通関の両方が済むと終了します。
  - en: A withdrawal that is cancelled leaves a registration, which the declarant lodges again with IDC.
    ja: 撤回を取り消すと事項登録済みの状態に戻ります。申告者がIDCで改めて申告します。
senders: [customs]
subject: [kind, billNumber, containerNumber]

items:
  - { use: placeOrLift, key: processType }
  - use: kindCode
    key: kind
    name: 許可・承認等種別コード
    values:
      IMP: { en: import permitted (輸入許可), ja: 輸入許可 }
      STO: { en: storage approved (蔵入承認), ja: 蔵入承認 }
      TRF: { en: transfer to a bonded factory approved (移入承認), ja: 移入承認 }
      INT: { en: entry to an integrated bonded area approved (総保入承認), ja: 総保入承認 }
      EXH: { en: exhibition approved (展示等承認), ja: 展示等承認 }
      REL: { en: release before permit approved (輸入許可前引取承認), ja: 輸入許可前引取承認 }
      MAN:
        en: declaration transferred to manual handling (輸入申告等手作業移行)
        ja: 輸入申告等手作業移行
      UNA: { en: unaccompanied baggage permitted (別送品輸入許可), ja: 別送品輸入許可 }
      MCI: { en: import of the container itself permitted, ja: コンテナ自体の輸入許可 }
      CNT: { en: the same as MCI, ja: MCIと同じ }
      WDR:
        en: the declaration that the permit number names is withdrawn
        ja: 許可・承認等番号の申告の撤回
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
  - { use: permitNumber, blankWhen: { processType: [1], kind: [IMP, STO, TRF, INT, EXH, REL, MAN, UNA, MCI, CNT] } }

notice: [processType, { use: kindCode, key: kind }, billNumber, containerNumber]

rules:
  notDecidingOffice: { code: U9011, item: permitNumber }
  notWithdrawn: { code: E9015, item: permitNumber }
  noSuchDeclaration: { code: E9011, item: permitNumber }
  notLodged: { code: E9012, item: permitNumber }
  permittedAlready: { code: E9013, item: permitNumber }
  declarationVoid: { code: E9014, item: permitNumber }
  billUnknown: { code: E9001 }
  alreadyPlaced: { code: E9002, item: kind }
  notPlaced: { code: E9003, item: kind }
  containerUnknown: { code: E9004, item: containerNumber }
  notImportContainer:
    code: E9005
    item: containerNumber
    text:
      en: The container is temporarily landed or for export, and needs no import permit. Check its number.
      ja: 仮陸揚または輸出のコンテナのため、輸入許可は要りません。番号を確認してください。
  clearedByList:
    code: E9006
    item: containerNumber
    text:
      en: A container list has cleared this container. Take it off the list with DCX.
      ja: 卸コンテナリストで通関済みのコンテナです。DCXでリストから外してください。
