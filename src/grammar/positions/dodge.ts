import { numberOption } from "../../core/options.js";
import { resolution, type Adjustment } from "./adjustment.js";
import { pileUp } from "./stack.js";

export const dodge: Adjustment<{ width: number | undefined }> = {
  options: { width: numberOption(undefined, { min: 0 }) },
  move(groups, { width }, scales, { barRoom, lane: [lane, lanes] = [0, 1] }) {
    const sharing = new Map<number, number>();
    let most = 1;
    const slots = groups.map(({ x }) => {
      const slotAt = new Map<number, number>();
      for (const value of new Set(x)) {
        const taken = sharing.get(value) ?? 0;
        slotAt.set(value, taken);
        sharing.set(value, taken + 1);
        most = Math.max(most, taken + 1);
      }
      return slotAt;
    });
    const ofPoints = width ?? barRoom ?? (groups[0].width ? 0 : 0.75 * resolution(groups, "x", scales.x));

    return groups.map((own, group) => {
      const roomAt = (i: number): number => (width ?? own.width?.[i] ?? ofPoints) / lanes;
      // Bars are all of one width. If every group has a place at some x, each keeps that place where others are missing.
      const isEven = !!own.width || barRoom !== undefined;
      const x = own.x.map((value, i) => {
        const [slot, count] =
          isEven && most === groups.length
            ? [group, most]
            : [slots[group].get(value) ?? 0, sharing.get(value) ?? 1];
        return (
          value + roomAt(i) * (lane + 0.5 - lanes / 2 + (slot + 0.5 - count / 2) / (isEven ? most : count))
        );
      });
      // A group's bars at one x would hide each other.
      return own.width
        ? { ...pileUp([{ x, y: own.y }], scales.y)[0], width: x.map((_, i) => roomAt(i) / most) }
        : { x, y: own.y };
    });
  },
};
