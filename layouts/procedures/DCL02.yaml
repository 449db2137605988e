code: DCL02
name: 卸コンテナ情報登録（提出）
title: Submit a container list
area: discharge
fidelity: supporting
source: project
summary:
  en: Submits a list that DCL01 made, before or after discharge, and gives each container that passes its import permit.
  ja: DCL01で作成したリストを提出し、チェックを通ったコンテナを輸入許可にします。船卸の前でも後でも行えます。
choices:
  - en: Each container succeeds or fails alone, by the checks that DCX makes of a new number. One that fails stays on
      the list without a permit, and goes on a new list once the cause is mended.
    ja: 成否はコンテナごとに、DCXの変更後の番号と同じチェックで決まります。エラーのコンテナは未許可のままリストに残るので、原因を解消してから新しいリストに載せます。
  - en: The list counts as submitted even if every container fails.
    ja: すべてのコンテナがエラーでも、リストは提出済みになります。
  - en: The office is the one over the list's bonded area or, without one, over its port. Office hours are checked as
      for PKI.
    ja: 提出先は、リストの保税地域（なければ船卸港）を管轄する官署です。開庁時間のチェックはPKIと同じです。
senders: [broker, carrier, agent, yard]
subject: [listNumber]

items:
  - { use: listNumber, required: true }
  - overtimeFlag

notice:
  - listNumber

rules:
  listOfAnother: { code: U9001 }
  listUnknown: { code: E9001 }
  listSubmitted: { code: E9002 }
  overtimeFlagMissing: { code: E9003 }
  overtimeUnrequested: { code: E9004 }
  outsideRequestedHours: { code: E9005 }
  unlistableLanding: { code: E9006 }
  unlistableExport: { code: E9007 }
  outsideConvention: { code: E9008 }
  unlistableBeforeManifest:
    code: E9009
    text:
      en: The container's manifest has not been submitted. After DMF, put it on a new list with DCL01.
      ja: このコンテナの積荷目録は未提出です。DMFの後に、DCL01で新しいリストに載せてください。
  alreadyCleared: { code: E9010 }
  unlistableInTransit: { code: E9011 }
  containerAccident: { code: E9012 }
  containerOnHold: { code: E9013 }
  notOfListedCall:
    code: E9014
    text:
      en: The container has left, or is no longer registered for the list's port call, carrier and operator. Put it on a
        new list for its own with DCL01, if it still needs one.
      ja: このコンテナは使用を終えたか、リストの寄港、船会社、コンテナオペレーション会社のものではなくなっています。必要であれば、現在の登録内容に合わせてDCL01で新しいリストに載せてください。
  unlistableBeforeCarryIn: { code: E9015 }
  internalProcessing: { code: W9001 }

outputs:
  overtimeRequest: {}
  listSubmission:
    to:
      en: Customs, and the managing carrier if it takes part in the system
      ja: 税関と、コンテナを管理する船会社（システムに参加している場合）
  listPermit: {}
  listErrors:
    layout: SZZ176
    to: { en: Sender, ja: 入力者 }
    when:
      en: A container fails its checks
      ja: チェックでエラーになったコンテナがあるとき
