// The address lags a moment behind the preset. A page that is reloaded in that moment leaves the preset to the next.

const KEY = "lambent.lag";

export function noteLag(preset: string): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify([location.hash, preset]));
  } catch {
    // Edits are stored elsewhere, so only a turn of the camera is lost.
  }
}

/** The preset that the present address had yet to catch up with, if any. */
export function takeLag(): string | undefined {
  try {
    const [hash, preset] = JSON.parse(sessionStorage.getItem(KEY) ?? "[]");
    sessionStorage.removeItem(KEY);
    return hash === location.hash ? preset : undefined;
  } catch {
    return undefined;
  }
}
