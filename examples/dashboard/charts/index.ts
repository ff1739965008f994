import { Chain, RiceHouse } from "./Chains";
import { Economics } from "./Economics";
import { Electricity } from "./Electricity";
import { JobsByIndustry, JobsGained } from "./Jobs";
import { Saving } from "./Saving";

export const CHARTS = new Map([
  ["jobs", JobsByIndustry],
  ["jobs-gained", JobsGained],
  ["electricity", Electricity],
  ["saving", Saving],
  ["economics", Economics],
  ["chain", Chain],
  ["rice-house", RiceHouse],
]);
