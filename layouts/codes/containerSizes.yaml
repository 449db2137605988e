title: { en: Container sizes (コンテナサイズコード), ja: コンテナサイズコード }
source: published
note:
  en: The first digit is the length, the second the height. These are all the pairs that NACCS defines.
  ja: 1桁目が長さ、2桁目が高さです。NACCSが定める組合せは、これですべてです。
codes:
  10: { name: 10 ft by 8 ft, nameJa: 長さ10フィート・高さ8フィート }
  12: { name: 10 ft by 8 ft 6 in, nameJa: 長さ10フィート・高さ8フィート6インチ }
  14: { name: 10 ft by 9 ft, nameJa: 長さ10フィート・高さ9フィート }
  15: { name: 10 ft by 9 ft 6 in, nameJa: 長さ10フィート・高さ9フィート6インチ }
  16: { name: 10 ft by over 9 ft 6 in, nameJa: 長さ10フィート・高さ9フィート6インチ超 }
  18: { name: 10 ft by 4 ft 3 in, nameJa: 長さ10フィート・高さ4フィート3インチ }
  19: { name: 10 ft by other height, nameJa: 長さ10フィート・高さその他 }
  20: { name: 20 ft by 8 ft, nameJa: 長さ20フィート・高さ8フィート }
  22: { name: 20 ft by 8 ft 6 in, nameJa: 長さ20フィート・高さ8フィート6インチ }
  24: { name: 20 ft by 9 ft, nameJa: 長さ20フィート・高さ9フィート }
  25: { name: 20 ft by 9 ft 6 in, nameJa: 長さ20フィート・高さ9フィート6インチ }
  26: { name: 20 ft by over 9 ft 6 in, nameJa: 長さ20フィート・高さ9フィート6インチ超 }
  28: { name: 20 ft by 4 ft 3 in, nameJa: 長さ20フィート・高さ4フィート3インチ }
  29: { name: 20 ft by other height, nameJa: 長さ20フィート・高さその他 }
  40: { name: 40 ft by 8 ft, nameJa: 長さ40フィート・高さ8フィート }
  42: { name: 40 ft by 8 ft 6 in, nameJa: 長さ40フィート・高さ8フィート6インチ }
  44: { name: 40 ft by 9 ft, nameJa: 長さ40フィート・高さ9フィート }
  45: { name: 40 ft by 9 ft 6 in, nameJa: 長さ40フィート・高さ9フィート6インチ }
  46: { name: 40 ft by over 9 ft 6 in, nameJa: 長さ40フィート・高さ9フィート6インチ超 }
  48: { name: 40 ft by 4 ft 3 in, nameJa: 長さ40フィート・高さ4フィート3インチ }
  49: { name: 40 ft by other height, nameJa: 長さ40フィート・高さその他 }
  90: { name: other length by 8 ft, nameJa: 長さその他・高さ8フィート }
  92: { name: other length by 8 ft 6 in, nameJa: 長さその他・高さ8フィート6インチ }
  94: { name: other length by 9 ft, nameJa: 長さその他・高さ9フィート }
  95: { name: other length by 9 ft 6 in, nameJa: 長さその他・高さ9フィート6インチ }
  96: { name: other length by over 9 ft 6 in, nameJa: 長さその他・高さ9フィート6インチ超 }
  98: { name: other length by 4 ft 3 in, nameJa: 長さその他・高さ4フィート3インチ }
  99: { name: other length by other height, nameJa: 長さその他・高さその他 }
