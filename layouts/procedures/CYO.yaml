code: CYO
name: CY搬出確認登録
title: Confirm a carry-out from a yard
area: bonded
fidelity: supporting
source: published
summary: A yard confirms that a container, or a conventional B/L, has left under an approved bonded transport, or cancels that.
choices:
  - The B/L item, the widths, the meanings of 9 and 1, the checks on stored data and the output are the project's.
  - Only carry-out under a bonded transport is built, not that of permitted cargo or of empty containers.
  - A message takes one container or one B/L. A blank time is the present one, and a blank destination the transport's.
  - A B/L stays stored in the yard until its last container has left.
senders: [yard]
subject: [containerNumber, billNumber]

items:
  - { use: processType, values: { 9: register, 1: cancel }, codes: { missing: S0001, value: S0002 } }
  - use: carryOutDate
    required: true
    when: { processType: [9] }
    blankWhen: { processType: [1] }
    codes: { missing: S0003, forbidden: S0004, format: S0005 }
  - { use: carryOutTime, blankWhen: { processType: [1] }, codes: { forbidden: S0006, format: S0007 } }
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
  carryOutUnapproved: { code: E9010 }
  otherDestination: { code: E9011 }
  notOnTheRoad: { code: E9012 }
  periodOver: { code: W9001 }

outputs:
  carryOut: {}
