code: CEY
name: 他所蔵置許可審査終了
title: Grant a storage permit
area: storage
fidelity: supporting
source: project
summary: Customs ends the examination of an application for a storage permit, or for its extension, and so grants it.
choices:
  - It only grants. PSH cancels a permit.
senders: [customs]
subject: [permitNumber]

items:
  - { use: storagePermitNumber, key: permitNumber, required: true }

notice: [{ use: storagePermitNumber, key: permitNumber }]

rules:
  otherOffice:
    { code: U9001, item: permitNumber, text: The application went to another customs office. Let its user send this. }
  storageApplicationUnknown: { code: E9001 }
  nothingToExamine:
    {
      code: E9002,
      item: permitNumber,
      text: "The permit has been granted, and no extension is asked for. Check the number.",
    }

outputs:
  storagePermit: { layout: SZZ451, deferred: true, to: The applicant }
