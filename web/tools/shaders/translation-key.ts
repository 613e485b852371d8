import { fingerprint } from "../../base/fingerprint.ts";
import type { Job } from "./translation.ts";

/** A name for a job's translation. */
export const translationKey = ({ source, setting }: Job): string => fingerprint(`${setting}\n${source}`);
