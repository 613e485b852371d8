import { failure, msg } from "../base/language.ts";
import { reportOutcome } from "../base/notices.ts";

/**
 * Reads a number as keyboards and IMEs type it, with a decimal point or comma; or says why not.
 * "1,000" is refused where a thousand is within `max`, since it could be either.
 */
export function readTypedNumber(name: string, typed: string, max: number): number | undefined {
  const text = typed.normalize("NFKC").replace("−", "-").replace("。", ".").trim();
  const isAmbiguous = /^-?[1-9]\d{0,2},\d{3}$/.test(text) && Math.abs(Number(text.replace(",", ""))) <= max;
  const number = Number(text.replace(",", "."));
  if (text && !isAmbiguous && Number.isFinite(number)) return number;
  reportOutcome(failure(msg("{0}: found {1}, expected a number.", name, `"${typed}"`)));
  return undefined;
}
