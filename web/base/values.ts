/** An author's text: one, or English and Chinese. */
export type Prose = string | { en?: string; zh?: string };

/** A field's value, as a preset spells it. */
export type Value = number | boolean | Prose | number[] | string[];

/** Something to tell the user. Its English pattern is also the key into locales/. */
export interface Message {
  pattern: string;
  arguments: string[];
  /** Set by forReader(). Any other warning is advice for a figure's author. */
  isForReader?: boolean;
}

export interface Report {
  errors: Message[];
  warnings: Message[];
}

/** What the public API gives for an input. */
export interface Outcome {
  ok: boolean;
  errors: string[];
  warnings: string[];
}
