// Storage can be blocked, most often in a frame. A preference then lasts only as long as the page.

export function readPreference(name: string): string | null {
  try {
    return localStorage.getItem(`lambent.${name}`);
  } catch {
    return null;
  }
}

/** Says whether it was stored. `null` removes it. */
export function writePreference(name: string, value: string | null): boolean {
  try {
    if (value === null) localStorage.removeItem(`lambent.${name}`);
    else localStorage.setItem(`lambent.${name}`, value);
    return true;
  } catch {
    return false;
  }
}

/** The names and values of those whose names start with `prefix`. */
export function preferencesUnder(prefix: string): [name: string, value: string][] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(`lambent.${prefix}`));
    return keys.map((key) => [key.slice("lambent.".length), localStorage.getItem(key) ?? ""]);
  } catch {
    return [];
  }
}
