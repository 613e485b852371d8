// Zips and meshes store file names as bytes, often in a legacy code page that they do not name. A name is too
// short for a sure guess. So the guess is only what is shown, and a file is looked for under every spelling.

import { guessCodePage, isCommonChinese, isCyrillic, tryDecode } from "../../base/code-pages.ts";
import dosCodePages from "./dos-code-pages.json";

/** The upper halves of the code pages that Windows zips names in, and that TextDecoder lacks. */
const DOS: Record<string, string> = dosCodePages;

const ENCODINGS = [
  ...["utf-8", "gb18030", "shift_jis", "euc-kr", "big5", "ibm866", "windows-874"],
  ...Array.from({ length: 9 }, (_, i) => `windows-${1250 + i}`),
  ...Object.keys(DOS),
];

/** More tell no more. */
const NAMES_FOR_A_GUESS = 500;

/** Empty unless the bytes are valid in the encoding. */
function decodeName(encoding: string, name: Uint8Array): string {
  const upper = DOS[encoding];
  return upper
    ? Array.from(name, (byte) => upper[byte - 128] ?? String.fromCharCode(byte)).join("")
    : tryDecode(encoding, name);
}

/** All that the bytes may mean. */
export function spellingsOf(name: Uint8Array): string[] {
  const encodings = name.every((byte) => byte < 128) ? ["utf-8"] : ENCODINGS;
  return [...new Set(encodings.map((encoding) => decodeName(encoding, name)))].filter(Boolean);
}

/** Some Chinese words in GBK are valid UTF-8 too, but read as a jumble of alphabets. */
function isUtf8(name: Uint8Array): boolean {
  const text = tryDecode("utf-8", name);
  const hasWord = /[a-z][À-ž]|[À-ž][a-z]|[А-яЁё]{3}|[Ά-ώ]{3}|[\u0800-\uffff]/.test(text);
  return text !== "" && (hasWord || !isCommonChinese(name));
}

function guessZipCodePage(names: Uint8Array[]): string {
  const bytes = Uint8Array.from(names.slice(0, NAMES_FOR_A_GUESS).flatMap((name) => [...name, 10]));
  if (isCyrillic("ibm866", bytes)) return "ibm866";
  const { encoding } = guessCodePage(bytes);
  // Below 0xC0 Windows has only signs, where DOS has its accented letters.
  return encoding === "windows-1252" && bytes.some((byte) => byte >= 0x80 && byte < 0xc0)
    ? "cp850"
    : encoding;
}

/** Gives the likeliest spelling of any of one zip's names. */
export function nameDecoder(names: Uint8Array[]): (name: Uint8Array) => string {
  const codePage = guessZipCodePage(names.filter((name) => !isUtf8(name)));
  return (name) => decodeName(isUtf8(name) ? "utf-8" : codePage, name) || decodeName("cp437", name);
}
