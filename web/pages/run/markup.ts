// What highlighters put in and round a listing.

/** Line numbers, captions and Copy buttons. Hugo without classes marks a number only as not to be selected. */
const NOT_CODE = ".ln,.lineno,.line-numbers-rows,.caption,button,td:not(:last-child),[style*=user-select]";

const WRAPPERS = "pre,.highlight,.code-toolbar";

/** Ends a line that only its element ends. A typed line break that follows it is the same break. */
const BREAK = "\0";

/** Whether the children stand side by side, though each is a block. */
function isRow(parent: Element): boolean {
  const { display, flexDirection, gridTemplateColumns } = getComputedStyle(parent);
  return /flex/.test(display)
    ? flexDirection === "row"
    : /grid/.test(display) && /\w \w/.test(gridTemplateColumns);
}

/** Whether the page shows what follows the element on a new line. */
function isLine(node: HTMLElement): boolean {
  if (node.matches(".line,[data-line]")) return true;
  const style = getComputedStyle(node);
  if (/^(inline|contents|none|table-cell)$/.test(style.display)) return false;
  const { nextSibling: next, offsetLeft, offsetWidth } = node;
  if (offsetWidth && next instanceof HTMLElement) return next.offsetLeft < offsetLeft + offsetWidth - 1;
  // It is hidden, or bare text follows, so only the styles can tell.
  if (/inline/.test(style.display)) return [style.width, style.minWidth].includes("100%");
  return style.float === "none" && !isRow(node.parentElement as Element);
}

const addsBreak = (node: Element): boolean =>
  ["::before", "::after"].some((side) => /\\a/.test(getComputedStyle(node, side).content));

const isLineOpen = (code: string): boolean => !code.endsWith("\n") && !code.endsWith(BREAK);

function textIn(parent: Element): string {
  let text = "";
  // The styles of generated content are slow to ask for, so each token of an ordinary listing is spared that.
  const lacksBreaks = parent.matches("pre,code") && !parent.textContent.trim().includes("\n");
  for (const node of parent.childNodes) {
    if (node instanceof Text) text += node.data;
    if (!(node instanceof HTMLElement) || node.matches(NOT_CODE)) continue;
    const inner = node.matches("br") ? "\n" : textIn(node);
    const endsLine = isLineOpen(inner) && (isLine(node) || (lacksBreaks && addsBreak(node)));
    // Bare text before a line is a line too.
    if (endsLine && node.previousSibling instanceof Text && /[^\s\0][ \t]*$/.test(text.slice(-99)))
      text += BREAK;
    text += endsLine ? inner + BREAK : inner;
  }
  return text;
}

/** The listing as it was typed. `innerText` drops empty lines, and needs the listing to be shown. */
export const codeIn = (pre: Element): string => textIn(pre).replace(/\0\n?/g, "\n");

/** The listing with its gutter and its frame. A wrapper with paragraphs only shares a highlighter's class name. */
export function blockOf(inner: Element): Element {
  const outer = inner.parentElement?.closest(WRAPPERS);
  const hasProse = outer?.querySelector("p:not(pre *)");
  return outer && !hasProse ? blockOf(outer) : inner;
}
