code: DCX
name: 卸コンテナ情報変更
title: Change a container list
area: discharge
fidelity: specified
source: project
summary: Corrects, renumbers or deletes up to 20 containers of a submitted list, at any hour, within seven days of its submission.
choices:
  - The day after the submission is the first of the seven days. Saturdays count; Sundays and national holidays do not.
  - Every change is checked against the list as it stood before the message. A new number must not be on it.
  - A container that leaves the list loses its import permit with the list's number. A deletion flag stays.
  - A container's manifest entry takes the new size, type and convention, and the exclusion from automatic lists.
  - The carrier gets the content change even when it is the sender, since its conditions make no exception.
  - A record with the deletion flag still exists, as in CYB 4(3). An empty container gets that flag with its permit, and can be corrected.
  - The containers that SAI makes, which are spared 4(4)(B)(b)④ and ⑤, are those that it has renumbered.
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
    { code: E9002, item: listNumber, clause: 4(3)②, text: The list has not been submitted. Change it with DCL01. }
  tooLate:
    code: E9003
    item: listNumber
    clause: "1"
    text: More than seven days, without Sundays and holidays, have passed since the list was submitted. Ask customs.
  nothingSubmitted:
    code: E9004
    item: listNumber
    clause: 4(3)③
    text: No container on the list has been submitted. Make a new list with DCL01.
  notOnList: { code: E9005, item: changes.containerNumber, clause: 4(3)④ }
  containerUnknown:
    code: E9006
    item: changes.containerNumber
    clause: 4(4)(A)①
    text: The container has no record to correct. Renumber or delete it.
  notClearedByList:
    code: E9007
    item: changes.containerNumber
    clause: 4(4)(A)②
    text: The container's record does not carry this list's number. Renumber or delete it.
  listedInTransit:
    code: E9008
    item: changes.containerNumber
    clause: 4(4)(A)③, (B)(a)①, (c)①
    text: The container is in bonded transport. Wait until it is carried in.
  listedOnHold:
    code: E9009
    item: changes.containerNumber
    clause: 4(4)(A)④, (B)(a)②, (c)②
    text: Customs has put the container on hold. Wait until it lifts the hold.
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
  listChange: { layout: SZZ173, to: The customs office to which the list was submitted }
  changedList: { layout: SZZ174, to: Sender, when: A container remains on the list }
  contentChange:
    layout: SZZ175
    to: The manager of the list's bonded area; the managing carrier; the registrant of a container's manifest entry
    when: >-
      The manager, if it is not the sender and a changed container is in storage. The carrier, if it takes part in the system.
      The registrant, if it is not the sender and its changed container has not been discharged
