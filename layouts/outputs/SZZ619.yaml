code: SZZ619
name: Eメールアドレス登録呼出情報
title: E-mail addresses, recalled
source: project
class: C
subject: [user]
note: { en: It has the input items of EML., ja: EMLの入力項目と同じです。 }
items:
  - include: emailLists
