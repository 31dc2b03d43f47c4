/** Java's abbreviations of time zones. `Intl` has only those that are in common use in a locale's own country. */

/** By the zone's English name, without "Standard Time" or "Time". Some zones have had two names in CLDR. */
const BY_NAME = `
Acre ACT,Afghanistan AFT,Amazon AMT,American Samoa SST,Apia WSST,Arabian AST,Argentina ART,
Armenia AMT,Australian Central ACST,Australian Central Daylight ACDT,
Australian Central Western ACWST,Australian Eastern AEST,Australian Eastern Daylight AEDT,
Australian Western AWST,Azerbaijan AZT,Azores AZOT,Azores Summer AZOST,Bangladesh BDT,Bhutan BTT,
Bolivia BOT,Brasilia BRT,British Summer BST,Brunei BNT,Cape Verde CVT,Central Africa CAT,
Central European CET,Central European Summer CEST,Central Indonesia WITA,Chamorro ChST,Chatham CHAST,
Chatham Daylight CHADT,Chile CLT,Chile Summer CLST,China CST,Christmas Island CXT,Chuuk CHUT,
Cocos Islands CCT,Colombia COT,Cook Islands CKT,Cuba CST,Cuba Daylight CDT,Davis DAVT,
Dumont d’Urville DDUT,East Africa EAT,East Timor TLT,Easter Island EAST,Easter Island Summer EASST,
Eastern European EET,Eastern European Summer EEST,Eastern Indonesia WIT,Ecuador ECT,
Falkland Islands FKT,Fernando de Noronha FNT,Fiji FJT,French Guiana GFT,
French Southern & Antarctic TFT,Galapagos GALT,Gambier GAMT,Georgia GET,Gilbert Islands GILT,
Greenland Summer WGST,Greenland WGT,Gulf GST,Guyana GYT,Hong Kong HKT,Hovd HOVT,India IST,
Indian Ocean IOT,Indochina ICT,Iran IRST,Irish IST,Irkutsk IRKT,Israel Daylight IDT,Israel IST,
Japan JST,Kamchatka PETT,Khovd HOVT,Korean KST,Kosrae KOST,Krasnoyarsk KRAT,Kyrgyzstan KGT,
Line Islands LINT,Lord Howe Daylight LHDT,Lord Howe LHST,Magadan MAGT,Malaysia MYT,Maldives MVT,
Marquesas MART,Marshall Islands MHT,Mauritius MUT,Mawson MAWT,Mexican Pacific MST,Moscow MSK,
Myanmar MMT,Nauru NRT,Nepal NPT,New Caledonia NCT,New Zealand Daylight NZDT,New Zealand NZST,
Newfoundland Daylight NDT,Newfoundland NST,Niue NUT,Norfolk Island Daylight NFST,Norfolk Island NFT,
Omsk OMST,Pakistan PKT,Palau PWT,Papua New Guinea PGT,Paraguay PYT,Peru PET,
Petropavlovsk-Kamchatski PETT,Philippine PST,Phoenix Islands PHOT,Pitcairn PST,Pohnpei PONT,
Ponape PONT,Rothera ROTT,Réunion RET,Samara SAMT,Samoa WSST,Seychelles SCT,Singapore SGT,
Solomon Islands SBT,South Africa SAST,South Georgia GST,St. Pierre & Miquelon Daylight PMDT,
St. Pierre & Miquelon PMST,Suriname SRT,Syowa SYOT,Tahiti TAHT,Taipei CST,Taiwan CST,Tajikistan TJT,
Timor-Leste TLT,Tokelau TKT,Tonga TOT,Turkey TRT,Turkmenistan TMT,Tuvalu TVT,Türkiye TRT,
Ulaanbaatar ULAT,Uruguay UYT,Uzbekistan UZT,Vanuatu VUT,Venezuela VET,Vladivostok VLAT,Vostok VOST,
Wake Island WAKT,Wallis & Futuna WFT,West Africa WAT,Western European Summer WEST,
Western European WET,Western Indonesia WIB,Yakutsk YAKT,Yekaterinburg YEKT,Yukon MST,`;

/** Cities that share a name with others, and have an abbreviation of their own. */
const BY_CITY = `
Almaty ALMT,Anadyr ANAT,Aqtau AQTT,Aqtobe AQTT,Novosibirsk NOVT,Oral ORAT,Qostanay QOST,
Qyzylorda QYZT,Sakhalin SAKT,Srednekolymsk SRET,Urumqi XJT,`;

const lookUp = (table: string, key: string) =>
  [...table.matchAll(/(\S.*?) (\w+),/g)].find((entry) => entry[1] === key)?.[2];

/** `CEST` for `Europe/Berlin` while its name is "Central European Summer Time". */
export function zoneAbbreviation(zone: string, englishName: string): string | undefined {
  const city = /Summer/.test(englishName) ? undefined : lookUp(BY_CITY, zone.replace(/.*\//, ''));
  return city ?? lookUp(BY_NAME, englishName.replace(/( Standard)? Time$/, ''));
}
