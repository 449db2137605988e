code: CMC
name: 積荷目録情報CY一括訂正
title: Move a manifest to another yard
area: manifest
fidelity: supporting
source: project
summary: Moves all that a carrier has for one container operator on a port call to another yard.
choices:
  - Only its name and its internal processing are public. That runs one minute after the message, and moves all or nothing.
  - It may be sent before or after DMF, until the first of its entries is discharged or loaded again. The old operator may be 99999.
  - A blanket transport is cancelled unless its approval is for transport from the new yard. All else that MFA added stays,
    and by MFA 4(1)(A)③ the new yard cannot change what the old one added.
  - A declaration that waits for carry-in at the old yard keeps waiting there, until its declarant corrects it.
senders: [carrier, agent]
subject: [vessel, dischargePort, dischargePortSuffix]

items:
  - include: yardChange

notice:
  - include: yardChange

rules:
  otherCarrier: { code: U9001 }
  noAgency: { code: U9002 }
  operatorNotYard:
    code: S9101
    text: The new operator is no container yard. Send a user of the registry whose role is yard.
  yardUnchanged: { code: R9101, item: operator, text: The new operator is the old one. Send another yard. }
  manifestUnknown: { code: E9001 }
  yardChangePending: { code: E9002 }
  nothingToMove:
    code: E9003
    item: previousOperator
    text: The manifest has nothing for this operator. Look its operators up with IMI.
  dischargeBegun:
    code: E9004
    item: previousOperator
    text: Some of this operator's entries are discharged or loaded again. Move the cargo by bonded transport.
  yardFinished:
    code: E9005
    item: operator
    text: The new yard has finished discharging this manifest with PKI. Choose another yard.
  containerOnList:
    code: E9007
    item: previousOperator
    text: Some of this operator's containers are on a submitted container list. Have them deleted from it with DCX.
  tooManyOperators: { code: E9006, clause: MFR 3⑤ }
  internalProcessing:
    code: W9001
    text: The message is accepted, and the move follows in a minute. Read the output that comes then.

outputs:
  yardChanged: { layout: SZZ105, to: The sender and both yards, when: The move succeeds }
  failure: { layout: SZZ106, deferred: true, to: The sender, when: The move fails }
  arrivalDeclaration: { to: The new yard }
