# Result codes that no one procedure owns. An item's or a procedure's `codes` put NACCS's own in their place.
checks:
  missing: { code: S9001, text: A required item is blank. Fill it in. }
  characters: { code: S9002, text: The item holds a forbidden character. Remove it. }
  number: { code: S9003, text: The item is not a valid number. Send right-justified digits with no sign. }
  format: { code: S9004, text: The item is not in its format. }
  value: { code: S9005, text: The value is not allowed. }
  table: { code: S9006, text: The code is unknown. }
  tooLong: { code: S9007, text: The line is wider than its item. Shorten it. }
  forbidden: { code: S9008, text: The item must be blank here. Clear it. }
  surplus: { code: S9009, text: The message has more lines than its layout. Remove the surplus. }
  duplicate: { code: R9001, text: An earlier occurrence holds the same value. Send each once. }
  indexTag:
    code: R9002
    text: The index tag was not issued for this inquiry. Copy it from the last reply and keep the items, or blank it.
  temporaryPassword:
    code: U0001
    source: published
    text: The user has not changed a temporary password. Remove `temporaryPassword` from the user in the registry.

systemCodes:
  procedureUnknown:
    code: A0001
    source: published
    text:
      en: This procedure is not simulated. `naccs procedures` lists those that are. To script its answer, add it under `stubs` in the registry (docs/stubs.md).
      ja: この業務はシミュレートしていません。対応している業務は `naccs procedures` で確認できます。応答を用意するには、レジストリの `stubs` に追加してください（docs/stubs.md）。
  procedureSuspended: { code: A0002, source: published, text: The procedure is suspended. Send it again later. }
  userUnknown: { code: A0003, source: published, text: The user code is unknown. }
  passwordWrong: { code: A0004, source: published, text: The password is wrong. Send the one that the registry holds. }
  idNumberUnknown: { code: A0005, source: published, text: The ID number is not registered for this user. }
  serviceNotOpen: { code: A0006, source: published, text: The service has not opened yet. Send it again later. }
  centreFailed:
    code: A0007
    source: published
    text: Processing failed at the centre, and nothing was changed. This is a bug in naccs-sim or in a layout.
  badLength:
    code: A0008
    source: published
    text: The message length is wrong. It counts every byte, the header and each CRLF included.
  headerCharacter: { code: A0009, source: published, text: The header holds an illegal character. Remove it. }
  serviceClosed: { code: A0010, source: published, text: The service has closed. Send it again later. }
  centreBusy: { code: A0011, source: published, text: The centre is busy. Send it again. }
  notEntitled: { code: A0012, source: published, text: This kind of user may not send this procedure. }
  userBarred:
    { code: A0014, source: published, text: The user is barred. Remove `barred` from the user in the registry. }
  headerMalformed: { code: A0016, source: published, text: The header is malformed. }
  notWireFormat:
    code: A9001
    text: The file is not in the wire format, and strict mode forgives nothing. Send EUC-JP, CRLF and full-width items.
  encodingUnclear:
    code: A9002
    text: The file's encoding cannot be told for sure. Send it in the wire format, or as UTF-8 with a byte-order mark.
  earlierTable:
    code: A9003
    text: The message has an item table that has since been corrected, and strict mode forgives nothing. Send today's, which `naccs layout show` prints.

rules:
  moreData:
    code: W1001
    source: observed
    text: More remains. Send the same inquiry again with the index tag of this reply.
