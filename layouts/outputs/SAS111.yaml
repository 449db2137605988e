code: SAS111
name: リスク分析結果事前通知情報
title: Advance notice
source: published
itemSource: observed
class: P
subject: [noticeCode, billNumber]
note:
  en: Items 2 to 5 are published. The widths of the office name, the instructions and the contact are the project's.
  ja: 項番2〜5は公開されています。官署名、指示内容、連絡先の桁数は本プロジェクトで決めたものです。
items:
  - include: advanceNotice
