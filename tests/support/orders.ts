/** Nothing was sold in February. The order of 31 January is in February in Berlin. */
export const orders = [
  ["2024-03-10T09:00Z", "south", "tea", 7],
  ["2024-01-05T10:00Z", "north", "tea", 10],
  ["2024-04-02T08:00Z", "north", "cake", 40],
  ["2024-01-31T23:30Z", "south", "cake", 20],
  ["2024-03-20T12:00Z", "north", "milk", 5],
  ["2024-04-15T08:00Z", "south", "jam", 2],
].map(([placed, shop, product, amount]) => ({ placed, shop, product, amount }));

export const OVER_TIME = { x: "placed", y: "amount" };
export const BY_PRODUCT = { x: "product", y: "amount" };
