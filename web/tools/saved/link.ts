import type { Change, Figure } from "../../figure/figure.ts";
import { inflate } from "../../figure/open-link.ts";

/** A link that names a saved figure or a JSON preset. */
export interface SavedLink {
  url: string;
  /** The change that opens it, given the preset that the file holds. */
  opening(json: string): Change;
}

/** A packed preset in the link takes the place of the file's, and typed values go on top. */
export function savedLink(figure: Figure, url: string, fragment: string): SavedLink {
  const { data, isComplete } = figure.core.describeLink(fragment);
  return {
    url,
    opening: (json) => ({
      json: data === null ? json : inflate(data, isComplete),
      fragment,
      replace: true,
      opens: true,
    }),
  };
}
