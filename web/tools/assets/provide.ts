import { t } from "../../base/language.ts";
import { audience, reportOutcome } from "../../base/notices.ts";
import type { Report } from "../../base/values.ts";
import type { Need } from "../../core/types.ts";
import type { Figure } from "../../figure/figure.ts";
import { meshValues } from "./mesh-values.ts";
import { showOffer } from "./offer.ts";
import { runTask } from "./progress.ts";
import { shelfOf } from "./shelf.ts";
import { viewPrefix } from "./slots.ts";
import { displayName, LOCAL, namedSources, textureSource } from "./sources.ts";

/** A preset says all that is drawn, so a mesh named by URL brings its textures only when asked to. */
async function offerOwnTextures(figure: Figure, source: string): Promise<void> {
  await figure.finish();
  const asset = shelfOf(figure).find(source);
  const isWorthOffering = (): boolean => {
    const named = namedSources(figure);
    return named.has(source) && !named.has(textureSource(source, "albedo"));
  };
  if (!asset?.hasOwnLook() || !isWorthOffering()) return;

  const name = displayName(source);
  const accept = async (): Promise<void> => {
    if (!isWorthOffering()) return;
    let json = "{}";
    const report = await runTask(name, async (task) => {
      json = JSON.stringify(await meshValues(figure, viewPrefix(figure), source, asset, task));
    });
    await figure.apply({ json, editedView: figure.editedView });
    reportOutcome(report);
  };
  showOffer(t("{0} has colours or textures of its own.", name), t("Use them"), accept);
}

export async function provide(figure: Figure, need: Need): Promise<Report> {
  const report = await shelfOf(figure).provide(need);
  if (need.kind === "mesh" && !need.source.startsWith(LOCAL) && audience.isAuthor)
    offerOwnTextures(figure, need.source).catch(() => undefined);
  return report;
}
