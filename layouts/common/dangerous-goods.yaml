# Dangerous goods declarations (危険物明細書).
items:
  dangerousGoodsNumber:
    {
      name: 危険物明細番号,
      id: KMN,
      attr: an,
      width: 11,
      refersTo: number,
      note: { en: DDR issues it., ja: DDRで払い出されます。 },
    }
  dangerousGoodsStatus:
    name: 確認状況
    attr: an
    width: 1
    values:
      1: { en: registered, ja: 登録 }
      2: { en: correction requested, ja: 訂正依頼中 }
      3: { en: confirmed, ja: 確認完了 }

blocks:
  departingVoyage:
    - { use: carrier, required: true }
    - { include: bookedVoyage, omit: [dischargePort] }

  unArticle:
    - { use: unNumber, required: true }
    - { key: shippingName, name: 正式品名, id: PSNM, attr: an, width: 70, required: true }
    - { use: imoClass, required: true }
    - packingGroup
    - { use: packages, required: true }
    - { use: packageUnit, required: true }
    - { use: grossWeight, required: true }
    - { use: weightUnit, required: true }

  # The form has these once. They differ from article to article, so each article gets a page.
  precautions:
    - { key: firstAid, name: 応急処置, id: FAID, attr: j, width: 140 }
    - { key: protectiveGear, name: 保護具, id: GEAR, attr: j, width: 140 }

  dangerousConsignment:
    - include: departingVoyage
    - { use: port, key: dischargePort, name: 船卸港コード, id: DPR, required: true }
    - { use: user, key: yard, name: 搬入先CY, id: DGCY, required: true }
    - bookingNumber
    - containerNumber
    - { use: shipperName, required: true }
    - { key: emergencyPhone, name: 緊急連絡先電話番号, id: EMTL, attr: an, width: 14 }

  dangerousGoods:
    - include: dangerousConsignment
    - { group: articles, repeat: 10, min: 1, items: [{ include: unArticle }, { include: precautions }] }

  dangerousGoodsState:
    - dangerousGoodsNumber
    - { use: user, key: declarant, name: 登録者 }
    - { use: dangerousGoodsStatus, key: status }
    - { use: remarks, key: checkRemarks, name: 記事（確認者） }

  dangerousGoodsMessage:
    - use: processType
      values:
        9: { en: register, ja: 登録 }
        5: { en: correct, ja: 訂正 }
        1: { en: cancel, ja: 取消し }
    - { use: dangerousGoodsNumber, required: true, when: { processType: [5, 1] }, blankWhen: { processType: [9] } }
    - { include: dangerousGoods, when: { processType: [9, 5] } }

  dangerousGoodsCheck:
    - { use: dangerousGoodsNumber, required: true }
    - key: verdict
      name: 確認区分
      id: VERD
      attr: an
      width: 1
      required: true
      values:
        2: { en: request a correction, ja: 訂正依頼 }
        3: { en: confirm, ja: 確認完了 }
    - { use: remarks, key: checkRemarks, name: 記事（確認者）, required: true, when: { verdict: [2] } }

  cutOffTime:
    - { use: date, key: cutOffDate, name: 登録受付締切年月日, id: CODT, required: true }
    - { use: time, key: cutOffTime, name: 登録受付締切時刻, id: COTM, required: true }

  cutOffMessage:
    - use: processType
      values:
        9: { en: register, ja: 登録 }
        5: { en: correct, ja: 訂正 }
        1: { en: cancel, ja: 取消し }
    - include: departingVoyage
    - { include: cutOffTime, when: { processType: [9, 5] } }

  dangerousCargoListMessage:
    - use: processType
      values:
        9: { en: register, ja: 登録 }
        5: { en: correct, ja: 訂正 }
        1: { en: cancel, ja: 取消し }
    - include: departingVoyage
    - { use: dangerousGoodsNumber, key: declarations, repeat: 200, min: 1, when: { processType: [9, 5] }, unique: true }

rules:
  dangerousGoodsUnknown:
    item: dangerousGoodsNumber
    text:
      en: No declaration has this number. Send the one that DDR gave.
      ja: この番号の危険物明細がありません。DDRで払い出された番号を入力してください。
  notTheDeclarant:
    item: dangerousGoodsNumber
    text:
      en: Another user made the declaration. Let that user change it.
      ja: この危険物明細はほかの利用者が登録したものです。その利用者が変更してください。
  notTheChecker:
    item: dangerousGoodsNumber
    text:
      en: The declaration is for another carrier and yard. Let one of those, or the carrier's agent, check it.
      ja: この危険物明細は、ほかの船会社とCYあてです。その船会社、船舶代理店、CYのいずれかが確認してください。
  dangerousGoodsConfirmed:
    item: dangerousGoodsNumber
    text:
      en: The declaration is confirmed, and can no longer change. Make a new one with DDR if need be.
      ja: この危険物明細は確認完了済みのため変更できません。必要であれば、DDRで新規に登録してください。
  dangerousYardNotYard:
    item: yard
    text:
      en: The user is no container yard. Send a user whose role is yard.
      ja: この利用者はCYではありません。業種がCYの利用者コードを入力してください。
