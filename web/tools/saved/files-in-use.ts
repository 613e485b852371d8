import type { Figure } from "../../figure/figure.ts";
import { LOCAL, splitSource } from "../assets/sources.ts";

/** The files of the author's own that the picture uses, each as "local:NAME". */
export const filesInUse = (figure: Figure): string[] =>
  figure.core
    .needs()
    .filter(({ kind, source }) => kind !== "shader" && source.startsWith(LOCAL))
    .map(({ source }) => splitSource(source)[0]);
