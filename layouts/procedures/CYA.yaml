code: CYA
name: CY搬入確認登録
title: Carry a vanned container into the yard
area: export
fidelity: supporting
source: project
senders: [yard]
subject: [containerNumber]
summary: Stores a vanned container in the sender's yard. Its cargo is there once the last of its containers is.
choices:
  - It needs no gate slip. Cancellation is left out.

items:
  - { use: containerNumber, required: true }

notice:
  - containerNumber

rules:
  noBondedArea: { code: U9001 }
  notBoundHere:
    {
      code: E9001,
      item: containerNumber,
      text: No vanned container of this number is on its way to the sender. Check it.,
    }
