code: CYO
name: CY搬出確認登録
title: Confirm a carry-out from a yard
area: storage
fidelity: supporting
source: published
summary: >-
  A yard confirms that a container, or a conventional B/L, has left, or cancels that. Cargo leaves under an approved bonded
  transport or with its import permit. An empty import container leaves too.
choices:
  - The B/L item, the widths, the meanings of 9 and 1, the checks on stored data and the output are the project's.
  - A message takes one container or one B/L. A blank time is the present one, and a blank destination the transport's.
  - A B/L stays stored in the yard until its last container has left.
  - A release before the permit, a permit for unaccompanied goods and any other approval of removal count as import permits.
  - The B/Ls in a container leave all under transports or all with permits. A permitted B/L that is declared for transport leaves under that.
  - Without a transport, a B/L must lie wholly in the yard, and a container needs its own permit or transport approval. The destination may be blank.
  - What leaves without a transport ends. That can be cancelled until the container's number is registered again.
  - Empty containers for export are handed over with PCD, and temporarily landed ones leave with CLR.
senders: [yard]
subject: [containerNumber, billNumber]

items:
  - { use: processType, values: { 9: register, 1: cancel }, codes: { missing: S0001, value: S0002 } }
  - use: carryOutDate
    required: true
    when: { processType: [9] }
    blankWhen: { processType: [1] }
    codes: { missing: S0003, forbidden: S0004, number: S0005, format: S0005 }
  - { use: carryOutTime, blankWhen: { processType: [1] }, codes: { forbidden: S0006, number: S0007, format: S0007 } }
  - use: transportDestination
    key: destination
    name: 搬入先コード
    id: ARR
    blankWhen: { processType: [1] }
    codes: { forbidden: S0008 }
  - { use: containerNumber, required: true, when: { billNumber: blank }, codes: { missing: S0010 } }
  - { use: billNumber, blankWhen: { containerNumber: filled } }

notice:
  - containerNumber
  - billNumber

rules:
  otherCarryOutRegistrant: { code: U0002, source: published, clause: result-code list }
  noBondedArea: { code: U9001 }
  destinationUnknown:
    code: S0009
    item: destination
    source: published
    clause: result-code list
    text: The destination is no bonded area or Japanese port. Correct it, or leave it blank.
  carryOutInFuture: { code: S9101 }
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
    text: The load has neither an approved transport from here nor an import permit for all of it. Obtain one first.
  otherDestination: { code: E9011 }
  notOnTheRoad: { code: E9012 }
  containerUncleared:
    code: E9013
    item: containerNumber
    text: The container itself has neither an import permit nor a transport approval. Clear it with a container list or PAI.
  restHasMoved: { code: E9014 }
  switchedToAir: { code: E9015 }
  periodOver: { code: W9001 }

outputs:
  carryOut: {}
