code: ZBO
name: 搬出確認登録（輸入許可済貨物）
title: Release permitted cargo from a warehouse
area: storage
fidelity: supporting
source: project
summary: >-
  A warehouse confirms that a B/L, or a container, has left with its import permit, or cancels that. The code and the name are
  ours, since no source names the real procedure.
choices:
  - The items and senders are those of BOA. Checks, effects and the output are those of CYO for cargo without a transport.
senders: [warehouse, shipStores, broker, forwarder, nvocc, carrier, agent]
subject: [containerNumber, billNumber]

items:
  - { use: processType, values: { 9: register, 1: cancel } }
  - { use: carryOutDate, required: true, when: { processType: [9] }, blankWhen: { processType: [1] } }
  - { use: carryOutTime, blankWhen: { processType: [1] } }
  - { use: bondedArea, blankWhen: { processType: [1] } }
  - { use: transportDestination, key: destination, name: 搬入先コード, blankWhen: { processType: [1] } }
  - { use: containerNumber, blankWhen: { billNumber: filled } }
  - { use: billNumber, required: true, when: { containerNumber: blank } }

notice:
  - containerNumber
  - billNumber

rules:
  noBondedArea: { code: U9001 }
  areaOfAnother:
    code: U9002
    item: bondedArea
    text: The sender neither manages this place, nor is a proxy or holds a storage permit there. Check the code.
  otherCarryOutRegistrant: { code: U9003, item: [] }
  carryOutInFuture: { code: S9101 }
  destinationUnknown: { code: S9102 }
  containerNotAtOrigin: { code: E9001 }
  billNotAtOrigin: { code: E9002 }
  billLeavesInContainers: { code: E9003 }
  containerOnHold: { code: E9004, item: containerNumber }
  containerAccident: { code: E9005, item: containerNumber }
  onHold: { code: E9006 }
  accident: { code: E9007 }
  correctionPending: { code: E9008 }
  manualHandling: { code: E9009 }
  carryOutUnapproved:
    code: E9010
    text: Not all of the load has an import permit, or it is declared for transport. Obtain the permit, or send BOA.
  containerUncleared:
    {
      code: E9011,
      item: containerNumber,
      text: The container itself has neither an import permit nor a transport approval. Clear it with PAI.,
    }
  notOnTheRoad: { code: E9012, text: No carry-out of this number with a permit can be cancelled. Check the number. }
  switchedToAir: { code: E9013 }
  restHasMoved: { code: E9014 }

outputs:
  carryOut: {}
