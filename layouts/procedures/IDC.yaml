code: IDC
name: 輸入申告
title: Declare an import
area: import-clearance
fidelity: supporting
source: project
summary: Declares what IDA has registered, at once or when the cargo, its vessel or its manifest comes.
choices:
  - Nothing is examined or permitted, and office hours do not count. Customs permits with PAI.
  - Declaring at once needs the cargo in the bonded area, unless a preliminary declaration came first.
  - Sending a waiting declaration again replaces its condition, or declares it at once.
  - A preliminary declaration for an unknown B/L creates a cargo record that holds its place.
  - U or G for a B/L on a manifest falls back to Z as it does in MFR. One whose moment has passed starts at the next of arrival and carry-in.
  - An automatic start that is refused is not tried again. The declarant gets the refusal, and sends IDC when the cause is gone.
senders: [broker, shipper]
subject: [declarationNumber]

items:
  - { use: importDeclarationNumber, key: declarationNumber, required: true }
  - { use: importCondition, key: condition, note: Blank declares at once. }

notice:
  - { use: importDeclarationNumber, key: declarationNumber }
  - { use: importCondition, key: condition }

rules:
  declarationUnknown:
    { code: E9001, item: declarationNumber, text: No declaration has this number. Send the one that IDA gave. }
  otherDeclarant:
    { code: U9001, item: declarationNumber, text: Another user registered this declaration. Let that user send it. }
  importDeclared:
    { code: E9002, item: declarationNumber, text: The B/L has been declared for import already. Check the number. }
  otherDeclarationWaits:
    { code: E9003, item: declarationNumber, text: Another declaration waits for this B/L. Declare that one. }
  billUnknown:
    code: E9004
    item: declarationNumber
    text: The B/L has no current cargo record. Check it, or make a preliminary declaration for cargo that is yet to come.
  notImportCargo: { code: E9005, item: declarationNumber }
  notCarriedIn:
    code: E9006
    item: declarationNumber
    text: The cargo is not in the declared bonded area. Wait for it, or send a condition.
  carriedInAlready:
    { code: E9007, item: condition, text: The cargo is in the declared bonded area already. Leave the condition blank. }
  importPermit: { code: E9008, item: declarationNumber, text: The cargo has its import permit already. Check the B/L. }
  onHold: { code: E9009, item: declarationNumber }
  accident: { code: E9010, item: declarationNumber }
  correctionPending: { code: E9011, item: declarationNumber }
  manualHandling: { code: E9012, item: declarationNumber }

outputs:
  declaration:
    layout: SZZ200
    to: The declarant, and customs over the declared bonded area
    when: The import is declared, at once or by an automatic start
  arrivalDeclaration: { when: Condition U is sent for containerised cargo that a manifest lists for the declared port }
