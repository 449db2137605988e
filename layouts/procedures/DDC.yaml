code: DDC
name: 危険物明細情報確認
title: Confirm a declaration, or ask for its correction
area: dangerous-goods
fidelity: described
source: project
senders: [yard, agent, carrier]
subject: [dangerousGoodsNumber]
summary:
  en: The carrier, its agent or the yard checks a declaration. Once it is confirmed, DDR cannot change it.
  ja: 船会社、船舶代理店、CYが危険物明細を確認します。確認完了の後はDDRで変更できません。
choices:
  - en: A confirmation is final. The cut-off time does not apply.
    ja: 確認完了は取り消せません。締切日時の影響は受けません。

items:
  - include: dangerousGoodsCheck

notice:
  - dangerousGoodsNumber
  - { key: verdict, name: 確認区分, attr: an, width: 1 }

rules:
  notTheChecker: { code: U9001 }
  dangerousGoodsUnknown: { code: E9001 }
  dangerousGoodsConfirmed: { code: E9002 }

outputs:
  confirmation:
    {
      layout: SZZ693,
      deferred: true,
      to: { en: The declarant, ja: 危険物明細の登録者 },
      when: { en: It is confirmed, ja: 確認完了のとき },
    }
  correctionRequest:
    {
      layout: SZZ694,
      deferred: true,
      to: { en: The declarant, ja: 危険物明細の登録者 },
      when: { en: A correction is requested, ja: 訂正依頼のとき },
    }
