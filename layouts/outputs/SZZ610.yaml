code: SZZ610
name: Eメールアドレス登録呼出情報
title: E-mail addresses, recalled list by list
source: project
class: C
subject: [emailProcedure]
note:
  en: One list, in the item table that EML had in 0.1.0. SZZ619 has all lists in today's.
  ja: 0.1.0のEMLの項目表による、業務コード1件分の情報です。現在の項目表による全件はSZZ619で出力します。
items:
  - emailProcedure
  - emailAddresses
