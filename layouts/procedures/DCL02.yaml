code: DCL02
name: 卸コンテナ情報登録（提出）
title: Submit a container list
area: discharge
fidelity: supporting
source: project
summary: Submits a list that DCL01 made, before or after discharge, and gives each container that passes its import permit.
choices:
  - Each container succeeds or fails alone, by the checks that DCX makes of a new number. One that fails stays on the list without a permit, and goes on a new list once the cause is mended.
  - The list counts as submitted even if every container fails.
  - The office is the one over the list's bonded area or, without one, over its port. Office hours are checked as for PKI.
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
    text: The container's manifest has not been submitted. After DMF, put it on a new list with DCL01.
  alreadyCleared: { code: E9010 }
  unlistableInTransit: { code: E9011 }
  containerAccident: { code: E9012 }
  containerOnHold: { code: E9013 }
  notOfListedCall:
    code: E9014
    text: The container has left, or is no longer registered for the list's port call, carrier and operator. Put it on a new list for its own with DCL01, if it still needs one.
  unlistableBeforeCarryIn: { code: E9015 }
  internalProcessing: { code: W9001 }

outputs:
  overtimeRequest: {}
  listSubmission: { to: "Customs, and the managing carrier if it takes part in the system" }
  listPermit: {}
  listErrors: { layout: SZZ176, to: Sender, when: A container fails its checks }
