// A classic script, because a browser says nothing when a page's module cannot run: from file://, or when a
// cached page names files that a new deployment has removed.

/** By a rule of base.css. */
const hasStyles = (): boolean => getComputedStyle(document.body).overflow === "hidden";

function refuse(english: string, chinese: string): void {
  const notice = document.createElement("p");
  notice.className = "notice error";
  notice.role = "alert";
  notice.textContent = /^zh/.test(navigator.language) ? chinese : english;
  // Without the styles, the place for notices is out of sight.
  (hasStyles() ? document.getElementById("notices") : document.body)?.prepend(notice);
  const ready = Promise.reject(new Error(notice.textContent));
  ready.catch(() => undefined);
  if (!("lambent" in window)) Object.assign(window, { lambent: { ready } });
}

// The HTML's own line is for when this script is gone too. An embed runs this before it has a body.
const takeOver = (): void => document.getElementById("unloaded")?.remove();
takeOver();
document.addEventListener("readystatechange", takeOver);

addEventListener("load", () => {
  if (location.protocol === "file:") {
    refuse(
      "Lambent cannot run from file://. Run scripts/run or lambent serve, or put this folder on any static host, and open it over http.",
      "Lambent 无法从 file:// 运行。请运行 scripts/run 或 lambent serve，或把此文件夹放到任意静态网站上，再通过 http 打开。",
    );
  } else if (!("lambent" in window && hasStyles())) {
    refuse("Lambent could not be loaded. Reload the page.", "Lambent 无法加载。请刷新页面。");
  }
});
