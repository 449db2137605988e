code: ICG
name: 貨物情報照会
title: Inquire into cargo
area: storage
fidelity: described
source: project
summary:
  en: Shows one section of a B/L's cargo record, and its status.
  ja: B/Lの貨物情報のうち指定した部分と、貨物状況を表示します。
choices:
  - en: The section codes and the statuses NON, BND and END are NACCS's. The items of each section are ours.
    ja: 指定情報のコードと、貨物状況のNON、BND、ENDはNACCSのものです。各指定情報の項目は本プロジェクトで決めました。
  - en: Anyone who knows the number may ask. A blank section is TTL.
    ja: 番号を知っていれば誰でも照会できます。指定情報が空欄ならTTLとします。
  - en: Cargo on the road is NON again. Cargo with a permit stays BND until CYO or ZBO carries it out, and TTL lists the permit among its states.
    ja: 運送中の貨物はNONに戻ります。許可済みの貨物はCYOかZBOで搬出されるまでBNDのままで、許可はTTLの状態欄に表示します。
  - en: DIT lists the declarations that wait or have been made, and DCL the permits and approvals.
    ja: DITは起動待ちの申告と申告済みのものを、DCLは許可と承認を表示します。
  - en: No procedure here sets a free time, so FTM gives the days in storage, of which that of the carry-in is the first.
    ja: フリータイムを登録する業務がないため、FTMは搬入日を1日目とする蔵置日数を表示します。
  - en: TRN lists the transports under which the cargo has left or arrived, and its other carry-outs with their permit number if any.
    ja: TRNは、貨物が搬出または到着した保税運送と、それ以外の搬出を、許可番号があれば添えて表示します。
  - en: VAN lists the containers that it is still in.
    ja: VANは、貨物がいま入っているコンテナを表示します。
  - en: The section EXP is ours. It shows the plan of an export lot, the areas that it came into, and its loading.
    ja: 指定情報EXPは本プロジェクトで加えたものです。輸出貨物の予定、搬入された保税地域、船積の状況を表示します。
senders: [any]
subject: [billNumber]

items:
  - { use: billNumber, required: true }
  - { use: cargoSection, key: section }

refusal: whole

rules:
  billUnknown: { code: E9001 }
  goneToAir:
    code: E9002
    item: billNumber
    text:
      en: CHH has confirmed the switch of this cargo to air, so it is no sea cargo any more. Go on under its AWB number.
      ja: この貨物はCHHで航空への切替えが確認され、海上貨物ではなくなりました。以後はAWB番号で手続してください。
  notExportCargo:
    code: E9003
    item: section
    text:
      en: The section EXP is for export cargo. Ask for another section, or send an export control number.
      ja: 指定情報EXPは輸出貨物用です。ほかの指定情報を選ぶか、輸出管理番号を入力してください。
  moreData: {}

outputs:
  whole:
    layout: SZZ440
    when: { en: "Section TTL, and any refusal", ja: 指定情報がTTLのときと、エラーのとき }
  summary: { layout: SZZ441, when: { en: Section SMR, ja: 指定情報がSMRのとき } }
  parties: { layout: SZZ442, when: { en: Section SHP, ja: 指定情報がSHPのとき } }
  storage: { layout: SZZ443, when: { en: Section BND, ja: 指定情報がBNDのとき } }
  movements: { layout: SZZ444, when: { en: Section TRN, ja: 指定情報がTRNのとき } }
  transports: { layout: SZZ445, when: { en: Section OLT, ja: 指定情報がOLTのとき } }
  containers: { layout: SZZ446, when: { en: Section VAN, ja: 指定情報がVANのとき } }
  accidents: { layout: SZZ447, when: { en: Section DMG, ja: 指定情報がDMGのとき } }
  declarations: { layout: SZZ460, when: { en: Section DIT, ja: 指定情報がDITのとき } }
  permits: { layout: SZZ461, when: { en: Section DCL, ja: 指定情報がDCLのとき } }
  freeTime: { layout: SZZ462, when: { en: Section FTM, ja: 指定情報がFTMのとき } }
  exportLot: { layout: SZZ670, when: { en: Section EXP, ja: 指定情報がEXPのとき } }
