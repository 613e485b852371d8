import { openDialog } from "../../base/dialog.ts";
import { button, element } from "../../base/dom.ts";
import { t } from "../../base/language.ts";

/** The preset's reader takes no longer key. */
const MAX_NAME_BYTES = 100;

const isTooLong = (name: string): boolean => new TextEncoder().encode(name).length > MAX_NAME_BYTES;

/** A path without as many of its first folders as are too much for a name. The translator finds it by the rest. */
export function storableName(path: string): string {
  return isTooLong(path) && path.includes("/") ? storableName(path.slice(path.indexOf("/") + 1)) : path;
}

function faultOf(name: string, taken: string[]): string | undefined {
  if (!name || /["*\p{Cc}]|\/$/u.test(name))
    return t("Write the file's path as its #include does, without the quotes.");
  if (isTooLong(name)) return t("The path is longer than 100 bytes. Leave out its first folders.");
  const twin = taken.find((other) => other.toLowerCase() === name.toLowerCase());
  return twin && t("The shader has {0} already.", twin);
}

interface Question {
  title: string;
  about: string;
  name: string;
  /** The names of the other includes. */
  taken: string[];
  actionLabel: string;
  accept(name: string): void;
  remove?(): void;
}

function askForName({ title, about, name, taken, actionLabel, accept, remove }: Question): void {
  const input = element("input", {
    type: "text",
    value: name,
    placeholder: "MyLighting.cginc",
    autocapitalize: "off",
    spellcheck: "false",
  });
  const complaint = element("p", { class: "error", role: "alert" });
  const actions = [element("button", { class: "primary" }, actionLabel)];
  if (remove) {
    actions.push(
      button(t("Remove"), () => {
        dialog.close();
        remove();
      }),
    );
  }
  const form = element(
    "form",
    {},
    element("label", {}, t("Path"), input),
    element("p", {}, about),
    complaint,
    element("div", {}, ...actions),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    const written = input.value.trim().replaceAll("\\", "/");
    complaint.textContent = faultOf(written, taken) ?? "";
    if (complaint.textContent) return;
    dialog.close();
    accept(written);
  });
  const dialog = openDialog("include", title, form);
  input.select();
  input.focus();
}

export function openAddDialog(taken: string[], accept: (name: string) => void): void {
  const about = t("The shader reads it where it has an #include line with this path.");
  askForName({ title: t("Add an include"), about, name: "", taken, actionLabel: t("Add"), accept });
}

export function openManageDialog(question: Pick<Question, "name" | "taken" | "accept" | "remove">): void {
  const about = t(
    "The #include lines stay as they are. A removed file is kept in My work, in an earlier version.",
  );
  askForName({ title: t("Rename or remove this include"), about, actionLabel: t("Rename"), ...question });
}
