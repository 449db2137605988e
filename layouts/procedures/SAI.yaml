code: SAI
name: 輸入貨物情報訂正
title: Correct cargo in storage
area: carry-in
fidelity: supporting
source: project
summary:
  en: The keeper of a B/L corrects its cargo record, or the numbers of its containers, after carry-in.
  ja: 貨物を蔵置している利用者が、搬入後に貨物情報やコンテナ番号を訂正します。
choices:
  - en: The reason codes are ours.
    ja: 訂正理由コードは本プロジェクトで決めたものです。
  - en: The items from the approvals to the arrival date keep their values if blank. The later ones replace the record's, so start from SAI11.
    ja: 承認番号から入港年月日までの項目は、空欄なら元の値を保ちます。それより後の項目は貨物情報を上書きするので、SAI11で呼び出してから送信してください。
  - en: The approvals, vessel and port can change only for cargo from outside the system. A house may not be corrected here until its master is in the sorting area.
    ja: 承認番号、船舶、船卸港を変更できるのは、システム外から搬入した貨物だけです。ハウスB/Lは、マスターB/Lが混載仕分場所に入るまで、この業務では訂正できません。
  - en: A change of count, gross weight or volume is pending until ZCP releases it. So is any correction of cargo whose count differed on arrival, which it settles.
    ja: 個数、総重量、容積を変更すると、ZCPで解除されるまで訂正保留になります。到着時に個数の差異があった貨物は、どの訂正でも訂正保留になり、差異は解消します。
  - en: A party's name has 175 characters here and in ICG. All other procedures show its first 70, as a warning says.
    ja: 荷送人などの名称は、この業務とICGでは175桁です。ほかの業務は先頭の70桁だけを表示するため、注意喚起メッセージで知らせます。
  - en: A renumbered container takes all its B/Ls, states and its permit to a new record. DCX then corrects its list.
    ja: 番号を訂正したコンテナは、すべてのB/L、状態、許可を新しいコンテナ情報に引き継ぎます。卸コンテナリストはその後DCXで訂正します。
senders: [warehouse, yard, broker, forwarder, nvocc, carrier, agent]
subject: [billNumber]

items:
  - include: cargoCorrection

earlier:
  - release: 0.1.0
    items: [{ include: correctionBeforeParties }, { include: parties }, { include: correctionAfterParties }]

notice:
  - billNumber
  - key: pending
    name: 訂正保留表示
    attr: an
    width: 1
    values: { P: { en: pending, ja: 訂正保留 } }

rules:
  keptByAnother: { code: U9001 }
  billUnknown: { code: E9001 }
  notInStorage: { code: E9002 }
  manualHandling: { code: E9003 }
  onHold: { code: E9004 }
  correctionPending: { code: E9005 }
  accident: { code: E9006 }
  outOfBond: { code: E9007 }
  vesselUnknown: { code: S0010, source: published }
  portNotInJapan: { code: S0013, source: published }
  voyageFixed:
    code: E9008
    item: billNumber
    text:
      en: The cargo did not come from outside the system, so its approvals, vessel and port are fixed. Leave them blank.
      ja: システム外から搬入した貨物ではないため、承認番号、船舶、船卸港は変更できません。空欄にしてください。
  houseNotCarriedIn:
    code: E9009
    item: carryInDate
    text:
      en: The house has not been sorted yet. Leave the carry-in date blank.
      ja: このハウスB/Lはまだ混載仕分が確認されていません。搬入年月日は空欄にしてください。
  containerNotOfBill:
    code: E9010
    item: renumberings.containerNumber
    text:
      en: The cargo is not in this container, or the container has left. Check its number.
      ja: 貨物がこのコンテナに入っていないか、コンテナが搬出済みです。番号を確認してください。
  containerOnHold: { code: E9011, item: renumberings.containerNumber }
  containerInUse: { code: E9012, item: renumberings.newContainerNumber }
  checkDigit: { code: W9001, item: renumberings.newContainerNumber }
  nameTooLongForOthers:
    code: W9002
    text:
      en: A party's name is kept whole for SAI11 and ICG, but other procedures show only its first 70 characters.
      ja: 名称はSAI11とICGでは全体を表示しますが、ほかの業務では先頭の70桁だけを表示します。

outputs:
  pendingCorrection:
    when: { en: The correction is pending, ja: 訂正保留になったとき }
