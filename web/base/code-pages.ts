// Tells from a text's bytes which legacy code page it was saved in. Most bytes are valid in several.

export interface Guess {
  /** A label that TextDecoder knows. */
  encoding: string;
  /** Whether the reader should check the result. */
  isDoubtful: boolean;
}

/** Korean's code page puts its 2,350 syllables where GBK has common characters. Real text keeps to few. */
const COMMON_HANGUL = new Set(
  "가각간감값강같개거건것게겠결경계고곡곱공과관광교구국굴그근글금기길까끝나난날남내너넓네년노높누눈는늘능니다단달담당대더던데도동되된될두뒤드든들등디따때또라란람랑래램러런럼럽레렌려력렬로록론료루류르른를름리린림링마만많말맵머먼메면명모목무문물미밀및바반받발밝방배백버번범법베벡벽변별보복본볼부분불브블비빛빠사산살삼상새색생서선설성세셰소속손수순쉐스습승시식신실심아안않알앞야약양어언얼없었에여역연열였영예오온와완외요용우운울원월위유으은을음의이인일임입있자작잘장재저적전절점접정제져조종좋좌주준줄중즈지직진질차참채처천철체초최추축출치칠카칼컬코크큰클키타탄태택터테텍토통투트특티파판퍼페편평포폰표퐁프플피픽필하학한할함합항해했행향현형호화확환활회효후휘흰히",
);

/** Empty unless the bytes are valid in the encoding. */
export function tryDecode(encoding: string, bytes: Uint8Array): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return "";
  }
}

/** The share of the items that pass; 0 of none. */
const share = <Item>(items: Item[], passes: (item: Item) => boolean): number =>
  items.filter(passes).length / Math.max(1, items.length);

const beyondAscii = (text: string): string[] => text.match(/\P{ASCII}/gu) ?? [];

/** Whole words, in lower case after their first letter. Other scripts read as a jumble of cases and signs. */
export function isCyrillic(encoding: string, bytes: Uint8Array): boolean {
  const text = tryDecode(encoding, bytes);
  const runs = text.match(/\P{ASCII}+/gu) ?? [];
  const words = runs.filter((run) => /^[«„“]?[А-ЯЁІЇЄ]?[а-яёіїєґў]{2,}[»“”…]?$/.test(run) && run.length > 2);
  return words.join("").length > 0.5 * runs.join("").length;
}

function isJapanese(bytes: Uint8Array): boolean {
  const text = tryDecode("shift_jis", bytes);
  // Japanese has full-width kana; misread Chinese has half-width ones.
  if (/[ぁ-ヺ]/.test(text) && !/[｡-ﾟ]{2}.*[｡-ﾟ]{2}/s.test(text)) return true;
  // Common kanji start below 0xA1, which common Chinese characters never do.
  return /[一-龥]{2}/.test(text) && !/[｡-ﾟ]/.test(text) && bytes.some((byte) => byte > 0x80 && byte < 0xa0);
}

/** The two-byte codes in a text, as numbers. */
function doubleBytes(bytes: Uint8Array): number[] {
  const codes = [];
  for (let i = 0; i < bytes.length; ++i) {
    const lead = bytes[i] ?? 0;
    if (lead > 0x80) codes.push(256 * lead + (bytes[++i] ?? 0));
  }
  return codes;
}

/** Punctuation, or one of the 3,755 characters of GB 2312's first level. */
const isCommonInGbk = (code: number): boolean =>
  code % 256 > 0xa0 && ((code > 0xa100 && code < 0xa400) || (code > 0xb000 && code < 0xd800));

export const isCommonChinese = (bytes: Uint8Array): boolean => doubleBytes(bytes).every(isCommonInGbk);

const isCommonInBig5 = (code: number): boolean => code >= 0xa140 && code <= 0xc67e;

export function guessCodePage(bytes: Uint8Array): Guess {
  if (isCyrillic("windows-1251", bytes)) return { encoding: "windows-1251", isDoubtful: true };
  if (isJapanese(bytes)) return { encoding: "shift_jis", isDoubtful: false };

  // An accented letter between ASCII ones can pass for a rare Chinese character.
  const western = tryDecode("windows-1252", bytes);
  const hasHighPairs = bytes.some((byte, i) => byte >= 0xa1 && (bytes[i + 1] ?? 0) >= 0xa1);
  if (hasHighPairs) {
    const korean = beyondAscii(tryDecode("euc-kr", bytes));
    const hangul = share(korean, (character) => COMMON_HANGUL.has(character));
    if (hangul > 0.6) return { encoding: "euc-kr", isDoubtful: true };
    const codes = doubleBytes(bytes);
    const isCommon = share(codes, isCommonInGbk) > 0.7;
    if (!isCommon && codes.every(isCommonInBig5) && tryDecode("big5", bytes))
      return { encoding: "big5", isDoubtful: true };
    const mayBeKorean = hangul > 0.3 && korean.length > 2 && /^[가-힣]+$/.test(korean.join(""));
    // Two accented letters in a row, as in "ção", are part of a Latin word.
    const isLatin = !isCommon && !/\P{ASCII}{3}/u.test(western) && /[a-z]\P{ASCII}/u.test(western);
    if (!isLatin && tryDecode("gb18030", bytes))
      return { encoding: "gb18030", isDoubtful: !isCommon || mayBeKorean };
    if (!isLatin && tryDecode("shift_jis", bytes)) return { encoding: "shift_jis", isDoubtful: true };
  }
  // No Western word has three accents in a row. Central Europe's code page differs in only some letters.
  const isDoubtful = /\P{ASCII}{3}/u.test(western) || tryDecode("windows-1250", bytes) !== western;
  return { encoding: "windows-1252", isDoubtful };
}
