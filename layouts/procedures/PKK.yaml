code: PKK
name: 船卸確認登録（個別）
title: Confirm the discharge of single containers or B/Ls
area: discharge
fidelity: supporting
source: project
summary:
  en: Carries the named containers and conventional B/Ls into the sender's yard, as PKI does for a whole vessel, and
    reports their accidents. Each succeeds or fails alone.
  ja: 指定したコンテナと在来貨物を、PKIと同じ方法で入力者のCYに搬入し、その事故を報告します。成否は1件ごとに決まります。
choices:
  - en: The first six items have their real IDs and result codes, in the order of those codes. The rest, and the limit
      of 100, are ours.
    ja: 先頭の6項目は実際の項目IDと処理結果コードを持ち、そのコードの順に並べています。その他の項目と100件の上限は、本プロジェクトで決めたものです。
  - en: The published codes of the units are those of the internal steps 1PK01 and 1PK02. The checks and effects are PKI's.
    ja: 1件ごとの結果に使う公開コードは、内部処理1PK01と1PK02のものです。チェックと処理はPKIと同じです。
  - en: An accident of a container is kept on the container and on every B/L in it.
    ja: コンテナの事故は、コンテナとその中のすべてのB/Lに登録します。
  - en: PKK may follow PKI, for what that left behind. It never finishes a port call, so PKI must follow it.
    ja: PKIで残った分は、その後にPKKで船卸できます。PKKでは寄港の船卸は終了しないため、最後にPKIが必要です。
  - en: 1PK01's E0007 and E0013 name states that our records never reach, and are not declared.
    ja: 1PK01のE0007とE0013は、ここでは起こらない状態のコードのため、定義していません。
senders: [yard]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: dischargePeriod
    set:
      startDate: { codes: { missing: S0001, number: S0002, format: S0002 } }
      startTime: { codes: { number: S0004, format: S0004 } }
      endDate: { codes: { missing: S0005, number: S0006, format: S0006 } }
      endTime: { codes: { number: S0007, format: S0007 } }
  - { use: vessel, required: true, codes: { missing: S0008 } }
  - { use: dischargePort, required: true, codes: { missing: S0009, table: S0010 } }
  - dischargePortSuffix
  - group: units
    repeat: 100
    min: 1
    items:
      - { use: containerNumber, required: true, when: { billNumber: blank }, unique: true }
      - { use: billNumber, blankWhen: { containerNumber: filled }, unique: true }
      - include: accidentReport

notice: [vessel, dischargePort, dischargePortSuffix]

rules:
  notTheDischarger: { code: U9001 }
  noBondedArea: { code: U9002 }
  startOutsidePastYear:
    code: S0003
    item: startDate
    source: published
    clause: result-code list
    text:
      en: The discharge must have started within the past year, today included. Correct the date.
      ja: 船卸開始年月日は、本日を含む過去1年以内である必要があります。日付を訂正してください。
  dischargeEndsEarly: { code: R9101 }
  manifestUnknown:
    code: E9001
    text:
      en: No carrier has a manifest for this vessel, port and suffix. Check all three.
      ja: この船舶、船卸港、枝番には、どの船会社の積荷目録もありません。3項目を確認してください。
  containerNotReloaded: { code: E0002, source: published, clause: result-code list }
  containerPartlySentOn: { code: E0003, source: published, clause: result-code list }
  billNotReloaded: { code: E0004, source: published, clause: result-code list }
  containerWithoutRecord: { code: E0005, source: published, clause: result-code list }
  containerOfOtherYard: { code: E0006, source: published, clause: result-code list }
  containerForExport: { code: E0008, source: published, clause: result-code list }
  containerOnOtherVessel: { code: E0009, source: published, clause: result-code list }
  containerForOtherCall: { code: E0010, source: published, clause: result-code list }
  containerDischarged:
    code: E0011
    source: published
    clause: result-code list
    text:
      en: The container has been discharged already. Leave it out.
      ja: このコンテナは船卸済みです。入力から除いてください。
  containerUnsubmitted:
    code: E0012
    source: published
    clause: result-code list
    text:
      en: The container's manifest has not been submitted. Wait for the carrier's DMF.
      ja: このコンテナの積荷目録は未提出です。船会社のDMFを待ってください。
  billWithoutRecord:
    code: E0014
    source: published
    clause: result-code list
    text:
      en: The B/L has no cargo record. Check its number.
      ja: このB/Lの貨物情報がありません。番号を確認してください。
  billInContainers:
    code: E0015
    source: published
    clause: result-code list
    text:
      en: The cargo is in containers. Send their numbers in place of the B/L's.
      ja: コンテナ貨物です。B/L番号の代わりにコンテナ番号を入力してください。
  billNotOnCall:
    code: E9002
    text:
      en: The B/L is on no manifest of this port call. Check its number.
      ja: このB/Lは、この寄港のどの積荷目録にもありません。番号を確認してください。
  billOfOtherYard:
    code: E9003
    text:
      en: The B/L is another operator's to discharge. Check its number.
      ja: このB/Lは、別のコンテナオペレーション会社が船卸するものです。番号を確認してください。
  billDischarged:
    code: E9004
    text:
      en: The B/L has been discharged already. Leave it out.
      ja: このB/Lは船卸済みです。入力から除いてください。
  billUnsubmitted:
    code: E9005
    text:
      en: The B/L's manifest has not been submitted. Wait for the carrier's DMF.
      ja: このB/Lの積荷目録は未提出です。船会社のDMFを待ってください。
  containerAccident: { code: E9007 }
  containerOnHold: { code: E9008 }
  clearedAtShipside: { code: E9009 }
  dischargeUnderNotice: { code: E9010 }
  internalProcessing: { code: W9001 }

outputs:
  accident: {}
  startCancelled: {}
  dangerousCargo: {}
  dischargeErrors: {}
