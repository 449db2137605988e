code: PKI
name: 船卸確認登録（一括）
title: Confirm the discharge of a whole vessel
area: discharge
fidelity: specified
source: project
summary:
  en: Carries into the sender's yard every container and conventional B/L of a port call that has not been discharged
    yet, starts what has waited for that cargo, and on request submits the container lists. Each container and B/L
    succeeds or fails alone.
  ja: ある寄港の未船卸のコンテナと在来貨物をすべて入力者のCYに搬入し、その貨物を待っていた処理を起動します。指定があれば卸コンテナリストも提出します。成否はコンテナごと、B/Lごとに決まります。
choices:
  - en: The input table is not public. The dates, the vessel and the port follow PKK's items.
    ja: 入力項目表は公開されていません。日付、船舶、船卸港はPKKの項目にならっています。
  - en: A blank carrier stands for all that name the sender as operator. Each gets a list of its own, and a copy of it.
    ja: 船会社が空欄なら、入力者をコンテナオペレーション会社とするすべての船会社が対象です。リストは船会社ごとに作成し、各社に写しを出力します。
  - en: The published codes are those of the internal steps 1PK01 and 1PK02. Both have an E0005; here it is 1PK02's.
    ja: 公開されているコードは、内部処理1PK01と1PK02のものです。E0005は両方にありますが、ここでは1PK02の意味で使います。
  - en: The cargo is carried in at the end of the discharge, at 0000 if that has no time. It then takes the manifest's
      arrival date.
    ja: 搬入日時は船卸の終了日時で、時刻がなければ0000です。その際、貨物の入港年月日は積荷目録の日付になります。
  - en: The cargo checks of 4(6) apply to containerised cargo too, and fail each container that holds it.
    ja: 4(6)の貨物のチェックはコンテナ貨物にも行い、該当する貨物を収めたコンテナをそれぞれエラーにします。
  - en: A unit that fails keeps 5(6) open, so that PKI can be sent again once the cause is mended. Cargo that is cleared
      at the ship's side does not.
    ja: エラーが残る間は5(6)の終了としないため、原因を解消してからPKIを再送信できます。本船扱いの貨物は終了を妨げません。
  - en: What is added to a manifest after SZZ153 is discharged with PKK.
    ja: SZZ153の出力後に積荷目録へ追加したものは、PKKで船卸します。
  - en: 5(7) is judged for each yard, over the carriers that name it.
    ja: 5(7)はCYごとに、そのCYを指定した船会社を対象として判定します。
  - en: A list takes only what this message discharges. Excluded containers are passed over unchecked. Temporarily
      landed ones are checked, and left off.
    ja: リストに載るのは、この電文で船卸したものだけです。自動抽出対象外のコンテナはチェックせずに除きます。仮陸揚コンテナはチェックしたうえで除きます。
  - en: A next-port record that fails 4(5)⑤ is discharged and left off the list, as under 4(4)⑥.
    ja: 4(5)⑤を満たさない次港情報は、4(4)⑥と同じく、船卸したうえでリストから除きます。
  - en: The limit in 3 is met by MFR's, 4(5)①②④ and 4(6)①②④ by the extraction, and 4(5)③ by 4(3)②.
    ja: 3の上限はMFRの上限で、4(5)①②④と4(6)①②④は抽出処理で、4(5)③は4(3)②で満たされます。
  - en: A container's full or empty state and its B/Ls are kept together, so 4(4)② and ③ cannot fail.
    ja: コンテナの空・実入りの別とB/Lは一体で管理するため、4(4)②と③がエラーになることはありません。
  - en: 1PK01's E0007 and E0013 name states that our records never reach, and are not declared.
    ja: 1PK01のE0007とE0013は、ここでは起こらない状態のコードのため、定義していません。
senders: [yard]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: dischargePeriod
  - { include: manifestKey, set: { carrier: { required: false } } }
  - use: flag
    key: withList
    name: 卸コンテナ情報登録併せ表示
    id: LIST
    values:
      Y: { en: submit the container list, ja: 卸コンテナリストを提出 }
  - overtimeFlag

notice:
  - { include: manifestKey, set: { carrier: { required: false } } }

rules:
  notTheDischarger: { code: U9001, clause: 4(1)② }
  noBondedArea: { code: U9002 }
  noBrokerLicence:
    code: U9003
    item: withList
    clause: 4(1)③
    text:
      en: Only a yard with a broker's licence submits a list. Clear the flag, or set `brokerLicence` in the registry.
      ja: リストを提出できるのは、通関業の許可があるCYだけです。併せ表示を空欄にするか、レジストリで `brokerLicence` を設定してください。
  dischargeEndsEarly: { code: R9101 }
  manifestUnknown: { code: E9001, clause: 4(3)① }
  manifestAwaitsSubmission: { code: E9002, clause: 4(3)② }
  dischargeFinished:
    code: E9003
    item: vessel
    clause: 4(3)③
    text:
      en: The yard has finished discharging this carrier's manifest. Discharge what is left with PKK.
      ja: このCYは、この船会社の積荷目録の船卸を終えています。残りはPKKで船卸してください。
  containerWithoutRecord: { code: E9004, clause: 4(4)① }
  containerOfOtherYard: { code: E0006, source: published, clause: 4(4)④ }
  containerForExport: { code: E0008, source: published, clause: 4(4)④ }
  containerOnOtherVessel: { code: E0009, source: published, clause: 4(4)④ }
  containerForOtherCall: { code: E0010, source: published, clause: 4(4)④ }
  outsideConvention: { code: E9005, clause: 4(4)⑥ }
  alreadyCleared: { code: E9006, clause: 4(4)⑦ }
  containerAccident: { code: E9007, clause: 4(4)⑧ }
  containerOnHold: { code: E9008, clause: 4(4)⑨ }
  clearedAtShipside: { code: E9009, clause: 4(6)③ }
  containerNotReloaded: { code: E0002, source: published, clause: 4(6)⑤ }
  containerPartlySentOn: { code: E0003, source: published, clause: result-code list }
  billNotReloaded: { code: E0004, source: published, clause: 4(6)⑤ }
  dischargeUnderNotice: { code: E9010, clause: 4(6)⑥ }
  nothingToList:
    code: E0005
    source: published
    clause: result-code list
    text:
      en: No container of this discharge can go on a list, so none was submitted. List others with DCL01.
      ja: 今回の船卸にはリストに載せられるコンテナがないため、リストは提出していません。ほかのコンテナはDCL01で登録してください。
  overtimeFlagMissing: { code: E9011, clause: 4(7)① }
  overtimeUnrequested: { code: E9012, clause: 4(7)② }
  outsideRequestedHours: { code: E9013, clause: 4(7)③ }
  internalProcessing: { code: W9001, clause: 5(18)① }
  startFarFromToday:
    code: W9002
    item: startDate
    clause: 5(18)②
    text:
      en: The discharge starts seven days or more from today. Check the date.
      ja: 船卸開始年月日が本日から7日以上離れています。日付を確認してください。

outputs:
  overtimeRequest: {}
  dangerousCargo: {}
  dischargeFinished:
    layout: SZZ153
    to: { en: "Sender, and customs at the port", ja: 入力者と、その港の税関 }
    when:
      en: PKI has left nothing to discharge for any carrier that names the sender as operator
      ja: 入力者をコンテナオペレーション会社とするすべての船会社について、PKIで船卸するものが残らなくなったとき
  dischargeErrors: {}
  listSubmission: {}
  listPermit: { deferred: true }
  listErrors:
    layout: SZZ155
    deferred: true
    to: { en: Sender, ja: 入力者 }
    when:
      en: A list is asked for, and a container fails a check of 4(4) or none can be listed
      ja: リストの提出を指定し、4(4)のチェックでエラーになるコンテナがあるか、載せられるコンテナがないとき
