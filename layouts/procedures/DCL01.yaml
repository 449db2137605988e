code: DCL01
name: 卸コンテナ情報登録（事項登録）
title: Register a container list
area: discharge
fidelity: supporting
source: project
summary: Makes a list of one carrier's containers for one container operator, or adds to or removes from it, until DCL02 submits it.
choices:
  - The senders are those of DCX. A yard lists only what it discharges, and needs a broker's licence, as for PKI.
  - Containers are named one by one, 200 to a message. Their size, type and convention come from their records.
  - The container manager is the carrier unless another is given. The bonded area is the operator's, and none for 99999.
  - Removing the last container removes the list.
senders: [broker, carrier, agent, yard]
subject: [listNumber]

items:
  - { use: processType, values: { 9: register, 2: add containers, 3: remove containers } }
  - { use: listNumber, required: true, when: { processType: [2, 3] }, blankWhen: { processType: [9] } }
  - { include: manifestKey, when: { processType: [9] }, blankWhen: { processType: [2, 3] } }
  - { use: operator, required: true, when: { processType: [9] }, blankWhen: { processType: [2, 3] } }
  - { use: containerManager, blankWhen: { processType: [2, 3] } }
  - { use: containerNumber, key: containerNumbers, repeat: 200, min: 1, unique: true }

notice:
  - listNumber
  - { use: count, key: containerCount, name: コンテナ本数 }

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  otherYard:
    { code: U9003, item: operator, text: A yard lists only the containers that it discharges. Send its own code. }
  unlicensed:
    code: U9004
    text: A yard needs a broker's licence to list containers. Give it `brokerLicence` in the registry.
  listOfAnother: { code: U9005 }
  operatorNotYard: { code: S9101 }
  listUnknown: { code: E9001 }
  listSubmitted: { code: E9002 }
  notOnList: { code: E9003, item: containerNumbers }
  alreadyOnList: { code: E9004, item: containerNumbers }
  containerUnknown:
    {
      code: E9005,
      item: containerNumbers,
      text: "The container has no record, or only one that has ended. Check its number.",
    }
  notOfListedCall: { code: E9006, item: containerNumbers }
  listFull: { code: E9007, item: listNumber, text: "The list would pass its limit of 9,999 containers. Start another." }
