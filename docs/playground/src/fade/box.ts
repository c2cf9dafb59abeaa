// Markup as data, so that the preview and every format of the code come from one description.

/** An attribute with an empty value is printed as a bare name. */
export type Attributes = Record<string, string>;

/** An element's styles, apart from its fade. */
export interface Look {
  /** The element's class, in the formats that have a stylesheet. */
  name: string;
  declarations: string[];
  /** The declarations of what is inside the element, by selector. */
  inside?: Record<string, string[]>;
  /** The same styles as Tailwind's classes. */
  tailwind: string;
}

export interface Box {
  tag: string;
  children: Box[] | string;
  attributes?: Attributes;
  look?: Look;
}

export type StyledBox = Box & { look: Look };

/** Something to put a fade on. `faded` is the box that takes the fade: `root`, or one inside it. */
export interface Example {
  /** Its name as a React component. */
  component: string;
  root: Box;
  faded: StyledBox;
}
