code: HPK
name: 混載貨物確認情報登録
title: Confirm the houses of a MAWB
area: air
system: air
fidelity: supporting
source: project
summary:
  en: Breaks a MAWB in the sender's bonded area down into its HAWBs.
  ja: 入力者の保税地域にあるMAWBを、HAWBに仕分けます。
choices:
  - en: Only what OLT and OLT01 see is built, with items of our own and no output but the notice.
    ja: OLTとOLT01から見える部分だけを実装しています。項目は本プロジェクト独自のもので、出力は処理結果通知だけです。
  - en: The houses inherit the states of the MAWB. Only those that HCH01 has registered may follow in further messages.
    ja: HAWBはMAWBの状態を引き継ぎます。2通目以降の電文で確認できるのは、HCH01で登録したHAWBだけです。
  - en: A house with more packages than were manifested is a mismatch (over), which a corrected HCH01 or ZAS lifts.
    ja: 登録された個数より多く到着したHAWBは不突合（オーバー）になります。HCH01の訂正またはZASで解除します。
senders: [airline, warehouse, consolidator]
subject: [awbNumber]

items:
  - { use: awbNumber, name: MAWB番号, id: MAWB, required: true }
  - group: houses
    repeat: 30
    min: 1
    items:
      - include: airConsignment
      - use: airPackages
        key: manifestedPackages
        name: HAWB情報の個数
        id: MPCK
        note:
          en: Blank if it is the same, or if HCH01 has given it.
          ja: 個数が同じ場合や、HCH01で登録済みの場合は空欄にします。

notice: [awbNumber]

rules:
  noBondedArea: { code: U9001 }
  awbNotHere: { code: E9001 }
  awbRegistered: { code: E9002, item: houses.awbNumber }
  awbTotalTooLarge: { code: E9003, item: houses.packages }
