import { button, element, setAttributes } from "../../base/dom.ts";
import { t } from "../../base/language.ts";
import { filesOf, fileText, includesOf, withFile } from "../shaders/sources.ts";
import { openAddDialog, openManageDialog } from "./include-dialog.ts";
import type { Problem } from "./problems.ts";
import { type Tab, TabList } from "./tab-list.ts";

interface Owner {
  sources(): string;
  /** Files that the translator asked for. Some may have arrived since. */
  wanted(): string[];
  /** With `isLoss`, something goes, so the earlier version is kept. */
  edit(sources: string, isLoss: boolean): void;
  selected(): void;
  focusCode(): void;
}

const MAX_LABEL_LENGTH = 30;

/** The file's name, with as many of its folders as tell it from the others. */
function labelOf(path: string, all: string[]): string {
  const parts = path.split("/");
  const endings = parts.map((_, index) => parts.slice(-1 - index).join("/"));
  const isOwn = (ending: string): boolean =>
    all.every((each) => each === path || !`/${each}`.endsWith(`/${ending}`));
  const label = [...(endings.find(isOwn) ?? path)];
  if (label.length > MAX_LABEL_LENGTH)
    label.splice(MAX_LABEL_LENGTH / 2, label.length - MAX_LABEL_LENGTH, "…");
  return label.join("");
}

/** The row of a shader's files, under the editor's own tabs, and what can be done to them. */
export class FileTabs {
  readonly node = element("div", { class: "editor-files" });
  /** An include's name, or "" for the shader itself. */
  selected = "";
  /** A shader has no empty includes, but one that was just added needs a tab to be written in. */
  private readonly added = new Set<string>();
  private readonly list: TabList<string>;
  private readonly addButton = button("+", () => this.add(), { class: "dismiss" });
  private readonly manageButton = button("⋯", () => this.manage(), { class: "dismiss" });

  constructor(
    panel: HTMLElement,
    private readonly owner: Owner,
  ) {
    this.list = new TabList(panel, (file) => this.select(file));
    this.node.append(this.list.node, this.manageButton, this.addButton);
  }

  /** The shader itself is the first. */
  files(): string[] {
    const names = [
      ...filesOf(this.owner.sources()).keys(),
      ...this.owner.wanted(),
      ...this.added,
      this.selected,
    ];
    return [...new Set(names)].sort();
  }

  missing(): string[] {
    const files = filesOf(this.owner.sources());
    return this.owner.wanted().filter((file) => !files.has(file));
  }

  select(file: string): void {
    this.selected = file;
    this.owner.selected();
  }

  startWriting(file: string): void {
    this.select(file);
    this.owner.focusCode();
  }

  /** For another shader. */
  reset(): void {
    this.selected = "";
    this.added.clear();
  }

  show(problems: Problem[]): void {
    const [files, missing] = [this.files(), this.missing()];
    const tabOf = (file: string, index: number): Tab<string> => ({
      value: file,
      id: `editor-file-${index}`,
      label: file ? labelOf(file, files) : t("Shader"),
      title: missing.includes(file) ? t("{0} is missing", file) : file || undefined,
      state: missing.includes(file) ? "missing" : problems.find((problem) => problem.file === file)?.severity,
    });
    const name = (node: HTMLElement, label: string): void =>
      setAttributes(node, { "aria-label": label, title: label });
    name(this.addButton, t("Add an include"));
    name(this.manageButton, t("Rename or remove this include"));
    this.manageButton.hidden = this.selected === "";
    setAttributes(this.list.node, { "aria-label": t("The shader's files") });
    this.list.show(files.map(tabOf), this.selected);
  }

  focus(): void {
    this.list.focus();
  }

  private includesBut(file: string): string[] {
    return includesOf(this.owner.sources()).flatMap(([name]) => (name === file ? [] : [name]));
  }

  private add(): void {
    openAddDialog(this.includesBut(""), (name) => {
      this.added.add(name);
      this.startWriting(name);
    });
  }

  private manage(): void {
    const name = this.selected;
    openManageDialog({
      name,
      taken: this.includesBut(name),
      accept: (newName) => this.move(name, newName),
      remove: () => this.move(name, ""),
    });
  }

  /** Without a new name, the file is removed. */
  private move(name: string, newName: string): void {
    const sources = this.owner.sources();
    const [text, without] = [fileText(sources, name), withFile(sources, name, "")];
    if (this.added.delete(name) && newName) this.added.add(newName);
    this.selected = newName;
    if (text) this.owner.edit(newName ? withFile(without, newName, text) : without, !newName);
    else this.owner.selected();
    this.focus();
  }
}
