code: DCX
name: 卸コンテナ情報変更
title: Change a container list
area: discharge
fidelity: specified
source: project
summary:
  en: Corrects, renumbers or deletes up to 20 containers of a submitted list, at any hour, within seven days of its
    submission.
  ja: 提出済みのリストのコンテナを20本まで訂正、番号変更、削除します。提出から7日以内であれば、時間を問わず行えます。
choices:
  - en: The day after the submission is the first of the seven days. Saturdays count; Sundays and national holidays do not.
    ja: 7日間は提出の翌日から数えます。土曜日は数え、日曜日と祝日は数えません。
  - en: Every change is checked against the list as it stood before the message. A new number must not be on it.
    ja: 各変更は、電文を受ける前のリストに対してチェックします。変更後の番号は、リストにないものに限ります。
  - en: A container that leaves the list loses its import permit with the list's number. A deletion flag stays.
    ja: リストから外れたコンテナは、提出番号とともに輸入許可も失います。削除表示はそのままです。
  - en: A container's manifest entry takes the new size, type and convention, and the exclusion from automatic lists.
    ja: 変更後のサイズ、タイプ、条約適用識別と、自動抽出対象外の旨は、コンテナの積荷目録情報にも反映します。
  - en: The carrier gets the content change even when it is the sender, since its conditions make no exception.
    ja: 出力条件に例外がないため、船会社には、自らが入力者の場合も内容変更情報を出力します。
  - en: A record with the deletion flag still exists, as in CYB 4(3). An empty container gets that flag with its permit,
      and can be corrected.
    ja: CYB 4(3)と同じく、削除表示のあるコンテナ情報も存在するものとします。空コンテナは許可とともに削除表示が付きますが、訂正できます。
  - en: The containers that SAI makes, which are spared 4(4)(B)(b)④ and ⑤, are those that it has renumbered.
    ja: 4(4)(B)(b)④と⑤から除かれる、SAIで作成されたコンテナとは、SAIで番号を変更したものを指します。
senders: [broker, carrier, agent, yard]
subject: [listNumber]

items:
  - { use: listNumber, required: true }
  - { use: listChange, key: changes, repeat: 20, min: 1 }

notice:
  - listNumber

rules:
  listOfAnother: { code: U9001, clause: 4(1)② }
  listUnknown: { code: E9001, clause: 4(3)① }
  listNotSubmitted:
    code: E9002
    item: listNumber
    clause: 4(3)②
    text:
      en: The list has not been submitted. Change it with DCL01.
      ja: このリストは未提出です。DCL01で変更してください。
  tooLate:
    code: E9003
    item: listNumber
    clause: "1"
    text:
      en: More than seven days, without Sundays and holidays, have passed since the list was submitted. Ask customs.
      ja: リストの提出から7日（日曜日と祝日を除く）を過ぎています。税関に相談してください。
  nothingSubmitted:
    code: E9004
    item: listNumber
    clause: 4(3)③
    text:
      en: No container on the list has been submitted. Make a new list with DCL01.
      ja: このリストには提出済みのコンテナがありません。DCL01で新しいリストを作成してください。
  notOnList: { code: E9005, item: changes.containerNumber, clause: 4(3)④ }
  containerUnknown:
    code: E9006
    item: changes.containerNumber
    clause: 4(4)(A)①
    text:
      en: The container has no record to correct. Renumber or delete it.
      ja: 訂正するコンテナ情報がありません。番号変更または削除を行ってください。
  notClearedByList:
    code: E9007
    item: changes.containerNumber
    clause: 4(4)(A)②
    text:
      en: The container's record does not carry this list's number. Renumber or delete it.
      ja: コンテナ情報に、このリストの提出番号が登録されていません。番号変更または削除を行ってください。
  listedInTransit:
    code: E9008
    item: changes.containerNumber
    clause: 4(4)(A)③, (B)(a)①, (c)①
    text:
      en: The container is in bonded transport. Wait until it is carried in.
      ja: このコンテナは保税運送中です。搬入を待ってください。
  listedOnHold:
    code: E9009
    item: changes.containerNumber
    clause: 4(4)(A)④, (B)(a)②, (c)②
    text:
      en: Customs has put the container on hold. Wait until it lifts the hold.
      ja: このコンテナは税関が差し止めています。解除を待ってください。
  alreadyOnList: { code: E9010, item: changes.newContainerNumber }
  unlistableLanding: { code: E9011, item: changes.newContainerNumber, clause: 4(4)(B)(b)① }
  unlistableExport: { code: E9012, item: changes.newContainerNumber, clause: 4(4)(B)(b)② }
  outsideConvention: { code: E9013, item: changes.newContainerNumber, clause: 4(4)(B)(b)③ }
  unlistableBeforeManifest: { code: E9014, item: changes.newContainerNumber, clause: 4(4)(B)(b)④ }
  alreadyCleared: { code: E9015, item: changes.newContainerNumber, clause: 4(4)(B)(b)⑤ }
  unlistableInTransit: { code: E9016, item: changes.newContainerNumber, clause: 4(4)(B)(b)⑥ }
  containerAccident: { code: E9017, item: changes.newContainerNumber, clause: 4(4)(B)(b)⑦ }
  containerOnHold: { code: E9018, item: changes.newContainerNumber, clause: 4(4)(B)(b)⑧ }
  notOfListedCall: { code: E9019, item: changes.newContainerNumber, clause: 4(4)(B)(b)⑨ }
  unlistableBeforeCarryIn: { code: E9020, item: changes.newContainerNumber, clause: 4(4)(B)(b)⑩ }
  checkDigit: { code: W9001, item: changes.newContainerNumber }

outputs:
  listChange:
    layout: SZZ173
    to:
      en: The customs office to which the list was submitted
      ja: リストの提出先の税関官署
  changedList:
    layout: SZZ174
    to: { en: Sender, ja: 入力者 }
    when: { en: A container remains on the list, ja: リストにコンテナが残るとき }
  contentChange:
    layout: SZZ175
    to:
      en: The manager of the list's bonded area; the managing carrier; the registrant of a container's manifest entry
      ja: リストの保税地域の管理者、コンテナを管理する船会社、コンテナの積荷目録情報の登録者
    when:
      en: The manager, if it is not the sender and a changed container is in storage. The carrier, if it takes part in
        the system. The registrant, if it is not the sender and its changed container has not been discharged
      ja: 管理者には、入力者と異なり、変更したコンテナが蔵置中のとき。船会社には、システムに参加しているとき。登録者には、入力者と異なり、変更したコンテナが未船卸のとき
