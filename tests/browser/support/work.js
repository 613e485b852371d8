// My work, as a user reaches it.

export async function openMyWork(page) {
  await page.getByRole("button", { name: "My work" }).click();
  await page.locator(".work-head p:not(:empty)").waitFor();
}

export const tiles = (page) => page.locator(".my-work li");
export const tile = (page, name) => tiles(page).filter({ has: page.getByText(name, { exact: true }) });
export const tileNames = (page) => tiles(page).locator("strong").allTextContents();

/** The names in the list, newest first. */
export async function listedWork(page) {
  await openMyWork(page);
  const names = await tileNames(page);
  await page.keyboard.press("Escape");
  return names;
}

/** Opens a piece by its name or its place, with all earlier versions listed. */
export async function openWork(page, which) {
  await openMyWork(page);
  const folded = page.locator(".my-work [aria-expanded=false]");
  for (let left = await folded.count(); left > 0; --left) {
    await folded.first().click();
    await folded.nth(left - 1).waitFor({ state: "detached" });
  }
  await (typeof which === "number" ? tiles(page).nth(which) : tile(page, which)).locator(".open").click();
  await page.evaluate(() => lambent.capture({ width: 1, height: 1 }).then(() => undefined));
}

export async function reload(page) {
  await page.reload();
  await page.evaluate(() => lambent.ready);
}

/** Another tab of the same browser. */
export async function tabBeside(page, url) {
  const tab = await page.context().newPage();
  await tab.goto(url);
  await tab.evaluate(() => lambent.ready);
  return tab;
}

/** All that IndexedDB holds in one of its stores. A file is given as its size. */
export const stored = (page, store) =>
  page.evaluate(async (name) => {
    const answer = (request) =>
      new Promise((done) => request.addEventListener("success", () => done(request.result)));
    if ((await indexedDB.databases()).length === 0) return [];
    const database = await answer(indexedDB.open("lambent"));
    const values = await answer(database.transaction(name).objectStore(name).getAll());
    database.close();
    return values.map((value) => value.size ?? { ...value, thumbnail: value.thumbnail?.length });
  }, store);
