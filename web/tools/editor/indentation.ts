// Where a new line starts, in ShaderLab, HLSL and GLSL. CodeMirror's rule for C takes each line without a
// semicolon for half a statement, which a property, a command, CGPROGRAM or a macro is not.

import { indentService, indentUnit } from "@codemirror/language";
import { countColumn, EditorState, type Extension } from "@codemirror/state";
import { isInComment, withoutComments } from "./names/declarations.ts";

/** A bracket, a program or the whole text, while it is open. The numbers are columns. */
interface Block {
  opener: string;
  /** Where its closer goes. */
  outer: number;
  /** Where its next statement goes: under the last one, so that the author's own layout is kept. */
  inner: number;
  /** Where the cases of a switch stand. */
  label?: number;
}

const OPENERS: Record<string, string> = {
  "}": "{",
  ")": "(",
  "]": "[",
  ENDCG: "CG",
  ENDHLSL: "HLSL",
};
const BRACKETS = /[{}()[\]]|\bEND(?:CG|HLSL)\b|\b(CG|HLSL)(?:PROGRAM|INCLUDE)\b/g;
const CLOSER = /^([})\]]|END(CG|HLSL)\b)/;
const LABEL = /^(case\b.*|default\s*):$/;
/** The head of a statement whose body is yet to come. */
const HEAD = /^(\}\s*)?(\[.*?\]\s*)?((else\s+)?if|for|while)\s*\(.*\)$|(^|[\s}])(else|do)$/;
const ENDS_WITH_OPERATOR = /[-+*/%=?:&|<>]$/;
const STARTS_WITH_OPERATOR = /^([-+](?![-+])|[*/%=?&|<>.]|:(?!:))/;
/** Typing one of these moves its line. */
const REALIGNS = /^\s*([)\]]|END(CG|HLSL)|#\s*(else|elif|endif)|case .*:|default:)$/;

/** Reads code line by line, and knows where the next line belongs. */
class Layout {
  private readonly blocks: Block[] = [{ opener: "", outer: 0, inner: 0 }];
  /** The columns of the open #if lines. */
  private readonly conditions: number[] = [];
  /** The last line that did not start within parentheses, with those that did. */
  private phrase = { text: "", column: 0, continues: false };
  /** While a directive's lines end in a backslash, the column of the next. */
  private macroColumn: number | undefined;

  constructor(
    private readonly unit: number,
    private readonly tabSize: number,
  ) {}

  read(line: string): void {
    const text = line.trim();
    const column = countColumn(line, this.tabSize, line.search(/\S|$/));
    if (text.startsWith("#") || this.macroColumn !== undefined) this.readDirective(text, column);
    else if (text) this.readCode(line, text, column);
  }

  /** `text` is what the line starts with. */
  columnFor(text: string): number {
    const { block, phrase } = this;
    if (this.macroColumn !== undefined) return this.macroColumn;
    if (/^#\s*(else|elif|endif)/.test(text)) return this.conditions.at(-1) ?? block.inner;
    const closed = this.blocks[this.indexClosedBy(CLOSER.exec(text)?.[0] ?? "")];
    if (closed) return closed.outer;
    if (this.isInParentheses()) return block.inner;
    if (LABEL.test(text)) return block.label ?? block.inner;
    if (HEAD.test(phrase.text)) return phrase.column + (text.startsWith("{") ? 0 : this.unit);
    if (!this.isUnfinished() || text.startsWith("{")) return block.inner;
    return phrase.column + (phrase.continues ? 0 : this.unit);
  }

  private get block(): Block {
    return this.blocks.at(-1) as Block;
  }

  private isInParentheses(): boolean {
    return /[([]/.test(this.block.opener);
  }

  private isUnfinished(): boolean {
    const { text, continues } = this.phrase;
    return !LABEL.test(text) && (ENDS_WITH_OPERATOR.test(text) || (continues && !/[;,{}]$/.test(text)));
  }

  private indexClosedBy(closer: string): number {
    return this.blocks.findLastIndex(({ opener }) => opener === OPENERS[closer]);
  }

  private readDirective(text: string, column: number): void {
    const isFirstLine = this.macroColumn === undefined;
    this.macroColumn = text.endsWith("\\") ? column + (isFirstLine ? this.unit : 0) : undefined;
    if (!isFirstLine) return;
    if (/^#\s*if/.test(text)) this.conditions.push(column);
    if (/^#\s*endif/.test(text)) this.conditions.pop();
    // Many authors put directives at the margin, whatever the depth of the code.
    if (column > 0 || (this.block.outer === 0 && this.block.opener !== "{")) this.block.inner = column;
  }

  private readCode(line: string, text: string, column: number): void {
    const { block } = this;
    if (this.isInParentheses()) {
      this.phrase.text += ` ${text}`;
      block.inner = column;
    } else {
      const continues = this.isUnfinished() || STARTS_WITH_OPERATOR.test(text);
      if (LABEL.test(text)) Object.assign(block, { label: column, inner: column + this.unit });
      else if (!continues && !HEAD.test(this.phrase.text) && !text.startsWith("{")) block.inner = column;
      this.phrase = { text, column, continues };
    }
    for (const bracket of line.matchAll(BRACKETS)) this.readBracket(bracket, line, column);
    // A parenthesis that was left open must not push the rest of the text aside.
    if (text.endsWith(";") && !/^for\b/.test(this.phrase.text))
      while (this.isInParentheses()) this.blocks.pop();
  }

  private readBracket(
    { 0: bracket, 1: language, index }: RegExpExecArray,
    line: string,
    column: number,
  ): void {
    if (bracket in OPENERS) {
      const closed = this.indexClosedBy(bracket);
      if (closed > 0) this.blocks.length = closed;
    } else if (language) {
      this.blocks.push({ opener: language, outer: column, inner: column });
    } else if (bracket === "{") {
      const outer = this.phrase.column;
      this.blocks.push({ opener: bracket, outer, inner: outer + this.unit });
    } else {
      // Further arguments go under the first.
      const first = line.slice(index + 1).search(/\S/);
      const inner = first < 0 ? column + this.unit : countColumn(line, this.tabSize, index + 1 + first);
      this.blocks.push({ opener: bracket, outer: column, inner });
    }
  }
}

const withoutStrings = (code: string): string =>
  code.replace(/"[^"\n]*"/g, (string) => "_".repeat(string.length));

/** The first step inward after a brace. */
function unitIn(code: string): string | undefined {
  return /^([ \t]*)(?=\S).*\{\s*\n\1(\t| +)\S/m.exec(code)?.[2];
}

/** `usualUnit` serves until the text shows its own. */
export const indentation = (usualUnit: string): Extension => [
  indentUnit.compute(["doc"], ({ doc }) => unitIn(doc.sliceString(0, 8000)) ?? usualUnit),
  indentService.of((context, position) => {
    const before = context.state.sliceDoc(0, position);
    // The line then starts under the one above.
    if (isInComment(`${before}\n`, position + 1)) return null;
    const layout = new Layout(context.unit, context.state.tabSize);
    for (const line of withoutStrings(withoutComments(before)).replace(/\n$/, "").split("\n"))
      layout.read(line);
    return layout.columnFor(context.textAfterPos(position).trim());
  }),
  EditorState.languageData.of(() => [{ indentOnInput: REALIGNS }]),
];
