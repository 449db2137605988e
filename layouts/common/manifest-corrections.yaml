# What the corrections of a manifest (CMF01 to CMF03) and their recalls (CMF11 to CMF13) share.
# A recall's output has the very items of its correction, so that it can be edited and sent back.
blocks:
  correctionBeforeSubmission:
    - use: processType
      values:
        5: { en: correct, ja: 訂正 }
        1: { en: delete, ja: 削除 }
    - { include: entryHeading, set: { loadingPort: { when: { billNumber: filled, processType: [5] } } } }
    - include: deletionReason
    - { include: entryContent, when: { processType: [5] } }

  correctionAfterSubmission:
    - use: processType
      values:
        2: { en: add, ja: 追加 }
        5: { en: correct, ja: 訂正 }
        1: { en: delete, ja: 削除 }
      codes: { missing: S0001, value: S0002 }
    - include: entryHeading
      set:
        vessel: { codes: { missing: S0003 } }
        voyage: { codes: { characters: S0005 } }
        carrier: { codes: { missing: S0006, table: S0007 } }
        loadingPort: { when: { billNumber: filled, processType: [2, 5] } }
        dischargePort: { codes: { missing: S0009, table: S0010 } }
    - include: deletionReason
    - include: correctionReason
    - { include: entryContent, when: { processType: [2, 5] } }

  correctionReason:
    - key: correctionReason
      name: 訂正理由コード
      id: CORC
      attr: an
      width: 1
      pattern: '\d'
      note: { en: Send one digit., ja: 数字1桁で入力します。 }
    - { key: correctionText, name: 訂正理由, id: CORT, attr: an, width: 210 }

  nextPortEntry:
    - use: processType
      values:
        9: { en: add, ja: 追加 }
        5: { en: correct, ja: 訂正 }
        1: { en: delete, ja: 削除 }
    - { include: entryHeading, omit: [loadingPort], set: { billNumber: { required: true } } }
    - blanketApproval
    - include: landing
    - include: transit

  recalledEntry:
    - include: manifestKey
    - billNumber
    - group: containers
      repeat: 200
      min: 1
      when: { billNumber: blank }
      blankWhen: { billNumber: filled }
      items: [{ use: containerNumber, required: true, unique: true }]

rules:
  entryBillUnlisted:
    item: billNumber
    text:
      en: The B/L is not on this manifest. Check the vessel and carrier and port.
      ja: このB/Lは積荷目録にありません。船舶、船会社、船卸港を確認してください。
  entryOfNextPort:
    item: billNumber
    text:
      en: CMF03 put the B/L on this manifest. Recall it with CMF13 and change it with CMF03.
      ja: このB/LはCMF03で積荷目録に追加されたものです。CMF13で呼び出し、CMF03で変更してください。
  entryNotSubmitted:
    item: vessel
    text:
      en: The manifest has not been submitted with DMF. Add to it with MFR, or change it with CMF01.
      ja: 積荷目録はまだDMFで提出されていません。追加はMFR、変更はCMF01で行ってください。
  entryDeclared:
    item: billNumber
    text:
      en: The cargo has been declared for transport or import. Ask customs.
      ja: この貨物は保税運送申告または輸入申告がされています。税関に相談してください。
  entryEnded:
    item: billNumber
    text:
      en: The cargo has been split, switched to air or taken away, so its entry can no longer change. Look it up with ICG.
      ja: この貨物は仕分け済み、航空貨物へ切替え済み、または引取済みのため、積荷目録情報を変更できません。ICGで状況を確認してください。
  entryContainerUnknown:
    item: containers.containerNumber
    text:
      en: The container has no record. Check its number. MFR makes the record.
      ja: このコンテナのコンテナ情報がありません。番号を確認してください。この情報はMFRで登録されます。
  entryContainerFull:
    item: containers.containerNumber
    text:
      en: The container is not empty. Name its B/L instead.
      ja: 空コンテナではありません。代わりにB/L番号を入力してください。
  entryContainerUnlisted:
    item: containers.containerNumber
    text:
      en: The container is not on this manifest. Check the vessel and carrier and port.
      ja: このコンテナは積荷目録にありません。船舶、船会社、船卸港を確認してください。
  entryContainersMixed:
    item: containers.containerNumber
    text:
      en: Import and temporarily landed containers are mixed. Send each kind alone.
      ja: 輸入コンテナと仮陸揚コンテナが混在しています。種類ごとに分けて送信してください。
  entryOperatorChanged:
    item: operator
    text:
      en: The container operator cannot be corrected. Delete the entry and add it again.
      ja: コンテナオペレーション会社は訂正できません。いったん削除して、追加し直してください。
  entryNotLanded:
    item: billNumber
    text:
      en: The B/L is not temporarily landed at another port. Check its number.
      ja: このB/Lはほかの港で仮陸揚されていません。番号を確認してください。
  entryLandingUnsubmitted:
    item: billNumber
    text:
      en: The manifest of the port of landing is not submitted. Wait for its DMF.
      ja: 仮陸揚港の積荷目録が未提出です。その港のDMFを待ってください。
  entryRecalled:
    text:
      en: Nothing has changed yet. Edit the recalled items and send them as the correction.
      ja: まだ何も変更されていません。呼び出した項目を編集し、訂正業務として送信してください。
  entryLandingsDiffer:
    item: containers.containerNumber
    text:
      en: The containers differ in the reason or period of their landing. The recall shows those of the first.
      ja: コンテナによって仮陸揚の事由または期間が異なります。呼出情報には先頭のコンテナのものを出力しています。
