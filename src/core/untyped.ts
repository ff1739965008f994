/**
 * What TypeScript cannot know, such as the rows of the plot around a layer, or the kind of value on a scale. A
 * function that is given one compiles as it is first written, and may still name the type of its argument.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;
