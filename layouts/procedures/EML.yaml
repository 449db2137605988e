code: EML
name: Eメールアドレス登録
title: Register e-mail addresses
area: booking
fidelity: described
source: project
summary: >-
  A user registers up to five addresses for a procedure. Those for BRR get each request that comes to the user by e-mail.
  Those for BKR are for answers to the user's own requests, and BRR11 fills them in.
choices:
  - The items follow the published result codes. Their widths are the project's.
  - A message replaces the user's list for each procedure that it names. One without addresses deletes the list.
  - An address keeps its case. It has no display name, quotes or comment, and its domain has a dot.
  - The recipients' names are kept and recalled, but no mail shows them.
senders: [carrier, agent, nvocc, shipper, forwarder, broker]
subject: [user]

items:
  - include: emailLists

earlier:
  - release: 0.1.0
    subject: [emailProcedure]
    items:
      - { use: emailProcedure, required: true, codes: { value: S0003 } }
      - { use: emailAddresses, id: ML#, codes: { format: S0004 } }
    rules:
      nothingToDelete: { item: emailProcedure }

notice:
  - emailProcedure

rules:
  otherUser:
    code: S0002
    source: published
    item: user
    text: A user registers only its own addresses. Send the sender's user code.
  addressWithoutProcedure:
    code: R0002
    source: published
    item: [lists.emailProcedure, lists.emailAddresses]
    text: An address needs the procedure that it is for. Send the procedure code, or clear the address.
  nameWithoutProcedure:
    code: R0003
    source: published
    item: [lists.emailProcedure, lists.recipientNames]
    text: A recipient's name needs the procedure that it is for. Send the procedure code, or clear the name.
  nothingToDelete:
    { code: E9001, item: lists.emailProcedure, text: There is no list to delete. Send at least one address. }
