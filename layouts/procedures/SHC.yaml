code: SHC
name: 貨物取扱取消
title: Cancel a handling
area: splitting
fidelity: supporting
source: project
summary: Cancels a repacking, sorting or take-out by its number. The children go, and the cargo is as it was before.
choices:
  - No specification is public. The period and the checks are those of a cancellation with CHJ.
  - Sorted cargo goes back into those of its containers that have stayed at the place.
senders: [broker, shipStores, warehouse, yard, nvocc, forwarder]
subject: [handlingNumber]

items:
  - { use: handlingNumber, required: true }

notice: [handlingNumber, billNumber]

rules:
  otherRegistrant:
    { code: U9001, item: handlingNumber, text: Another user registered this handling. Let that user cancel it. }
  handlingUnknown: { code: E9001 }
  tooLateToCancel:
    code: E9002
    item: handlingNumber
    text: A handling can be cancelled until the second day after it, not counting Sundays and holidays. Ask customs.
  cancelledAlready:
    { code: E9003, item: handlingNumber, text: The handling has been cancelled already. Check its number. }
  splitOfRecord:
    { code: E9004, item: handlingNumber, text: This is a split by CHJ. Cancel it with CHJ and the process type 1. }
  billUnknown:
    {
      code: E9005,
      item: handlingNumber,
      text: The record of the cargo or of a child has ended. Cancel its carry-out first.,
    }
  notImportCargo: { code: E9006, item: handlingNumber }
  splitAway: { code: E9007, item: handlingNumber, text: The cargo or a child has been split since. Cancel that first. }
  sortedIntoHouses:
    { code: E9008, item: handlingNumber, text: The cargo has been sorted into its houses. Go on with those. }
  childMoved: { code: E9009 }
  childInTransport: { code: E9010 }
  customsProcedureSince: { code: E9011 }
  childBuiltOn: { code: E9012 }
  correctionPending: { code: E9013, item: handlingNumber }
  reshipmentRegistered:
    { code: E9014, item: handlingNumber, text: The cargo is registered for re-shipment. Check the number. }
  accident: { code: E9015, item: handlingNumber }
  onHold: { code: E9016, item: handlingNumber }
  manualHandling: { code: E9017, item: handlingNumber }
  handledCargoMoving:
    code: E9018
    item: handlingNumber
    text: The cargo has left the place, or is declared for transport. Cancel its carry-out, and its transport with OLC or SOT.
  changedSince:
    code: E9019
    item: handlingNumber
    text: The record is not as this handling left it, or release 0.1.0 registered the handling. Cancel any later handling first, or correct the record with SAI.

outputs:
  handlingCancelled: { layout: SZZ464, to: "The sender, and the manager of the place", when: Always }
