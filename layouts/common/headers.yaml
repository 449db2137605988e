# The parts of a message that every procedure shares. A header is one line, with nothing between its fields.
# Offsets and widths are those that real clients use; see docs/wire-format.md.
items:
  resultCode: { name: 処理結果コード, attr: an, width: 75 }

blocks:
  inputHeader:
    - { key: control, name: 制御情報, attr: sn, width: 3 }
    - { key: procedure, name: 業務コード, attr: an, width: 5 }
    - { key: reserved1, name: 予約エリア, attr: sn, width: 21 }
    - { key: user, name: 利用者コード, attr: an, width: 5 }
    - { key: idNumber, name: 識別番号, attr: an, width: 3 }
    - { key: password, name: 利用者パスワード, attr: sn, width: 8, secretFrom: 0 }
    - { key: reserved2, name: 予約エリア, attr: sn, width: 174 }
    - { key: messageTag, name: 電文引継情報, attr: sn, width: 26 }
    - { key: reserved3, name: 予約エリア, attr: sn, width: 8 }
    - { key: inputId, name: 入力情報特定番号, attr: sn, width: 10 }
    - { key: indexTag, name: 索引引継情報, attr: sn, width: 100 }
    - { key: reserved4, name: 予約エリア, attr: sn, width: 1 }
    - {
        key: system,
        name: システム識別,
        attr: sn,
        width: 1,
        values: { 1: { en: air, ja: 航空 }, 2: { en: sea, ja: 海上 } },
      }
    - { key: reserved5, name: 予約エリア, attr: sn, width: 27 }
    - { key: length, name: 電文長, attr: sn, width: 6 }

  outputHeader:
    - { key: reserved1, name: 予約エリア, attr: sn, width: 3 }
    - { key: procedure, name: 業務コード, attr: an, width: 5 }
    - { key: outputCode, name: 出力情報コード, attr: an, width: 7 }
    - { key: receivedAt, name: 電文受信日時, attr: an, width: 14 }
    - { key: user, name: 利用者コード, attr: an, width: 5 }
    - { key: reserved2, name: 予約エリア, attr: sn, width: 17 }
    - { key: mailAddress, name: 利用者のメールアドレス, attr: an, width: 64 }
    - { key: subject, name: メールサブジェクト, attr: an, width: 64 }
    - { key: reserved3, name: 予約エリア, attr: sn, width: 40 }
    - { key: messageTag, name: 電文引継情報, attr: sn, width: 26 }
    - { key: division, name: 分割通番, attr: an, width: 3 }
    - { key: last, name: 最終表示, attr: an, width: 1, values: { E: { en: last part, ja: 最後の電文 } } }
    - { key: class, name: 電文種別, attr: an, width: 1 }
    - { key: reserved4, name: 予約エリア, attr: sn, width: 3 }
    - { key: inputId, name: 入力情報特定番号, attr: sn, width: 10 }
    - { key: indexTag, name: 索引引継情報, attr: sn, width: 100 }
    - { key: destination, name: 宛管形式, attr: an, width: 1 }
    - { key: system, name: システム識別, attr: sn, width: 1 }
    - { key: reserved5, name: 予約エリア, attr: sn, width: 27 }
    - { key: length, name: 電文長, attr: sn, width: 6 }

  resultSlot:
    - { key: code, name: 処理結果コード, attr: an, width: 5 }
    - { key: dash1, name: 区切り, attr: an, width: 1 }
    - { key: itemId, name: 項目ID, attr: an, width: 4 }
    - { key: dash2, name: 区切り, attr: an, width: 1 }
    - { key: occurrence, name: 欄番号, attr: an, width: 4 }

  systemNotice:
    - resultCode
