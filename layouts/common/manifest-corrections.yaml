# What the corrections of a manifest (CMF01 to CMF03) and their recalls (CMF11 to CMF13) share.
# A recall's output has the very items of its correction, so that it can be edited and sent back.
blocks:
  correctionBeforeSubmission:
    - { use: processType, values: { 5: correct, 1: delete } }
    - { include: entryHeading, set: { loadingPort: { when: { billNumber: filled, processType: [5] } } } }
    - include: deletionReason
    - { include: entryContent, when: { processType: [5] } }

  correctionAfterSubmission:
    - { use: processType, values: { 2: add, 5: correct, 1: delete }, codes: { missing: S0001, value: S0002 } }
    - include: entryHeading
      set:
        vessel: { codes: { missing: S0003 } }
        voyage: { codes: { characters: S0005 } }
        carrier: { codes: { missing: S0006, table: S0007 } }
        loadingPort: { when: { billNumber: filled, processType: [2, 5] } }
        dischargePort: { codes: { missing: S0009, table: S0010 } }
    - include: deletionReason
    - include: correctionReason
    - { include: entryContent, when: { processType: [2, 5] } }

  correctionReason:
    - {
        key: correctionReason,
        name: 訂正理由コード,
        id: CORC,
        attr: an,
        width: 1,
        pattern: '\d',
        note: Send one digit.,
      }
    - { key: correctionText, name: 訂正理由, id: CORT, attr: an, width: 210 }

  nextPortEntry:
    - { use: processType, values: { 9: add, 5: correct, 1: delete } }
    - { include: entryHeading, omit: [loadingPort], set: { billNumber: { required: true } } }
    - blanketApproval
    - include: landing
    - include: transit

  recalledEntry:
    - include: manifestKey
    - billNumber
    - group: containers
      repeat: 200
      min: 1
      when: { billNumber: blank }
      blankWhen: { billNumber: filled }
      items: [{ use: containerNumber, required: true, unique: true }]

rules:
  entryBillUnlisted: { item: billNumber, text: The B/L is not on this manifest. Check the vessel and carrier and port. }
  entryOfNextPort:
    { item: billNumber, text: CMF03 put the B/L on this manifest. Recall it with CMF13 and change it with CMF03. }
  entryNotSubmitted:
    { item: vessel, text: "The manifest has not been submitted with DMF. Add to it with MFR, or change it with CMF01." }
  entryDeclared: { item: billNumber, text: The cargo has been declared for transport or import. Ask customs. }
  entryEnded:
    item: billNumber
    text: The cargo has been split, switched to air or taken away, so its entry can no longer change. Look it up with ICG.
  entryContainerUnknown: { item: containers.containerNumber, text: The container has no record. Check its number. }
  entryContainerFull: { item: containers.containerNumber, text: The container is not empty. Name its B/L instead. }
  entryContainerUnlisted:
    {
      item: containers.containerNumber,
      text: The container is not on this manifest. Check the vessel and carrier and port.,
    }
  entryContainersMixed:
    {
      item: containers.containerNumber,
      text: Import and temporarily landed containers are mixed. Send each kind alone.,
    }
  entryOperatorChanged:
    { item: operator, text: The container operator cannot be corrected. Delete the entry and add it again. }
  entryNotLanded: { item: billNumber, text: The B/L is not temporarily landed at another port. Check its number. }
  entryLandingUnsubmitted:
    { item: billNumber, text: The manifest of the port of landing is not submitted. Wait for its DMF. }
  entryRecalled: { text: Nothing has changed yet. Edit the recalled items and send them as the correction. }
  entryLandingsDiffer:
    item: containers.containerNumber
    text: The containers differ in the reason or period of their landing. The recall shows those of the first.
