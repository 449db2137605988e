code: SAS111
name: リスク分析結果事前通知情報
title: Advance notice
source: published
itemSource: observed
class: P
subject: [noticeCode, billNumber]
note: Items 2 to 5 are published. The widths of the office name, the instructions and the contact are the project's.
items:
  - include: advanceNotice
