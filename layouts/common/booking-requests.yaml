# Requests for space (船腹予約), their answers, and the e-mail that goes with both.
items:
  emailAddresses:
    name: Eメールアドレス
    id: MAIL
    attr: sn
    width: 100
    repeat: 5
    unique: true
    pattern: '[\w%+''-]+(\.[\w%+''-]+)*@([A-Za-z\d]+(-+[A-Za-z\d]+)*\.)+[A-Za-z\d]+(-+[A-Za-z\d]+)*'
    note:
      en: Send one plain address on each line, such as desk@example.com.
      ja: desk@example.com のように、1行に1つのアドレスだけを入力してください。
  emailProcedure:
    name: 業務コード
    id: GCD
    attr: an
    width: 5
    values:
      BRR: { en: requests that come to the user, ja: 自社あての申込み }
      BKR: { en: answers to the user's own requests, ja: 自社の申込みへの回答 }

blocks:
  requestedSpace:
    - { use: carrier, required: true, codes: { table: S0006 } }
    - { use: user, key: addressee, name: 船舶代理店, id: DCD, codes: { table: S0007 } }
    - include: bookedVoyage
    - shipperName
    - { use: goods, required: true }
    - remarks
    - { group: equipment, repeat: 5, min: 1, items: [{ include: bookedEquipment }] }

  requestHeading:
    - use: processType
      values:
        9: { en: register, ja: 登録 }
        5: { en: correct, ja: 訂正 }
        1: { en: cancel, ja: 取消し }
      codes: { missing: S0001, value: S0002 }
    - use: requestNumber
      required: true
      when: { processType: [5, 1] }
      blankWhen: { processType: [9] }
      format: identifier
      codes: { missing: S0003, characters: S0004, format: S0005 }

  requestMessage:
    - include: requestHeading
    - { include: requestedSpace, omit: [equipment], when: { processType: [9, 5] } }
    - emailAddresses
    - { group: equipment, repeat: 5, min: 1, when: { processType: [9, 5] }, items: [{ include: bookedEquipment }] }

  requestNotice:
    - requestNumber
    - { use: user, key: requester, name: 申込者コード }
    - bookingNumber
    - { include: requestedSpace, set: { addressee: { name: 申込先利用者コード } } }

  emailList:
    - { use: emailProcedure, unique: true, codes: { value: S0003, duplicate: R0001 } }
    - {
        use: emailAddresses,
        name: 通知先メールアドレス,
        id: ML#,
        unique: false,
        codes: { format: S0004, characters: S0004 },
      }
    - {
        key: recipientNames,
        name: メール通知先名称,
        id: MN#,
        attr: j,
        width: 70,
        repeat: 5,
        codes: { characters: S0005 },
      }

  emailLists:
    - { key: user, name: 利用者コード, id: RIC, attr: an, width: 5, required: true, codes: { missing: S0001 } }
    - { group: lists, repeat: 10, min: 1, items: [{ include: emailList }] }

rules:
  requestUnknown:
    item: requestNumber
    text:
      en: No request has this number. Send the one that BRR issued.
      ja: この番号の申込みがありません。BRRで払い出された番号を入力してください。
  requestCancelled:
    item: requestNumber
    text:
      en: The requester has cancelled the request. A new one needs BRR.
      ja: この申込みは申込者が取り消しました。改めてBRRが必要です。
  requestAnswered:
    item: requestNumber
    text:
      en: The request has been answered. Change the answer with BKC.
      ja: この申込みは回答済みです。回答の変更はBKCで行ってください。
  otherRequester:
    item: requestNumber
    text:
      en: Another user made the request. Send the number of one of your own.
      ja: この申込みはほかの利用者のものです。自社の申込番号を入力してください。
  requestToOtherCarrier:
    item: requestNumber
    text:
      en: The request is for another carrier, or for a port at which the agent does not act for it. Check its number.
      ja: この申込みはほかの船会社あてか、入力者に受委託関係のない港のものです。申込番号を確認してください。

outputs:
  requestAcceptance:
    layout: SZZ606
    deferred: true
    to:
      en: The requester, and by e-mail the request's addresses
      ja: 申込者（申込みのメールアドレスにはEメールでも）
  requestRefusal:
    layout: SZZ607
    deferred: true
    to:
      en: The requester, and by e-mail the request's addresses
      ja: 申込者（申込みのメールアドレスにはEメールでも）
