code: EML
name: Eメールアドレス登録
title: Register e-mail addresses
area: booking
fidelity: described
source: project
summary:
  en: A user registers up to five addresses for a procedure. Those for BRR get each request that comes to the user by e-mail. Those for BKR are for answers to the user's own requests, and BRR11 fills them in.
  ja: 業務ごとにメールアドレスを5件まで登録します。BRR用のアドレスには、その利用者あての申込みがEメールで届きます。BKR用は自社の申込みへの回答用で、BRR11で呼び出されます。
choices:
  - en: The items follow the published result codes. Their widths are the project's.
    ja: 項目は公開されている処理結果コードの順です。桁数は本プロジェクトで決めました。
  - en: A message replaces the user's list for each procedure that it names. One without addresses deletes the list.
    ja: 入力した業務ごとに、登録済みのアドレスを置き換えます。アドレスを入力しない業務は登録を削除します。
  - en: An address keeps its case. It has no display name, quotes or comment, and its domain has a dot.
    ja: アドレスの大文字と小文字はそのまま保存します。表示名、引用符、コメントは使えず、ドメインにはドットが必要です。
  - en: The recipients' names are kept and recalled, but no mail shows them.
    ja: メール通知先名称は保存と呼出しだけで、メールには表示しません。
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
    text:
      en: A user registers only its own addresses. Send the sender's user code.
      ja: 登録できるのは自社のアドレスだけです。入力者の利用者コードを入力してください。
  addressWithoutProcedure:
    code: R0002
    source: published
    item: [lists.emailProcedure, lists.emailAddresses]
    text:
      en: An address needs the procedure that it is for. Send the procedure code, or clear the address.
      ja: メールアドレスには業務コードが必要です。業務コードを入力するか、アドレスを空欄にしてください。
  nameWithoutProcedure:
    code: R0003
    source: published
    item: [lists.emailProcedure, lists.recipientNames]
    text:
      en: A recipient's name needs the procedure that it is for. Send the procedure code, or clear the name.
      ja: メール通知先名称には業務コードが必要です。業務コードを入力するか、名称を空欄にしてください。
  addressRepeated:
    code: R9101
    item: lists.emailAddresses
    text:
      en: The list has this address already. Send each once.
      ja: 同じ業務に同じメールアドレスが入力されています。1件にしてください。
  nothingToDelete:
    code: E9001
    item: lists.emailProcedure
    text:
      en: There is no list to delete. Send at least one address.
      ja: 削除する登録がありません。メールアドレスを1件以上入力してください。
