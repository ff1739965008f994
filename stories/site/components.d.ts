declare module "virtual:components" {
  /** Every component of the package, by name. */
  export const components: Record<string, import("./props/propDoc").ComponentDoc>;
}
