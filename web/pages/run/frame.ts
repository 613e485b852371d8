// What a listing's runner and the embed in its frame agree on.

/** An embed in a frame of this name posts `{type: "link", fragment}` to its parent as the reader changes it. */
export const LISTING_FRAME = "lambent-run";

export const EDITOR_PAGE = "index.html?edit";
