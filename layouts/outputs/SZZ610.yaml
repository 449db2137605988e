code: SZZ610
name: Eメールアドレス登録呼出情報
title: E-mail addresses, recalled
source: project
class: C
subject: [user]
note: It has the input items of EML.
items:
  - include: emailLists
