import type { ReactNode } from "react";
import type { ArchOptions, CatenaryOptions } from "../core/catenary/stat.js";
import type { PointlessOptions } from "../core/pointless.js";
import type { Untyped } from "../core/untyped.js";
import type { TextStyleProps } from "../draw/geoms/text.js";
import type { AnyRow, LineType, Mapping, RowsOrColumns, Shape, Value } from "../grammar/aesthetics.js";
import type { Geom, KeyGlyph } from "../grammar/definitions/geom.js";
import type { PositionProp } from "../grammar/definitions/position.js";
import type { Stat } from "../grammar/definitions/stat.js";
import type { ShowLegend } from "../grammar/spec/layerSpec.js";
import type { AreaFadeProps } from "./areaFade/areaFade.js";
import type { ArchProps } from "./catenary/arch.js";
import type { CatenaryProps } from "./catenary/catenary.js";
import type { SpaceProps } from "./catenary/stat.js";
import type { BoxPlotProps } from "./boxPlot/boxPlot.js";
import type { DensityProps } from "./density/density.js";
import type { TrendProps } from "./trend/trend.js";
import type { UnitBarProps } from "./unitBar/unitBar.js";
import type { ChaikinProps } from "./chaikin.js";
import type { ErrorBarProps } from "./errorBar/errorBar.js";
import type { FourierProps } from "./fourier.js";
import type { HistogramProps } from "./histogram/histogram.js";
import type { LexisProps } from "./lexis.js";
import type { LineProps, PathProps, SegmentProps } from "./lines.js";
import type { PointGlowProps } from "./pointGlow.js";
import type { PointlessProps } from "./pointless/pointless.js";
import type { RectProps } from "./rect/rect.js";
import type { TextProps } from "./text.js";

/** The props of every layer. `Data` is what `data` may be; a layer itself takes columns too. */
export interface CommonLayerProps<Row = AnyRow, Data = readonly Row[]> {
  /** Rows or columns that replace the plot's, or a function from the plot's rows to rows. Default: the plot's. */
  data?: Data | ((rows: readonly Row[]) => readonly Row[]) | undefined;
  /** Merged over the plot's mapping. */
  mapping?: Mapping<NoInfer<Row>> | undefined;
  /** Makes the layer a series of this name, with a colour and a legend key. Layers of one name share them. */
  name?: string | undefined;
  /** With `false`, the plot's mapping is not used. Default: true. */
  inheritAes?: boolean | undefined;
  /** A CSS colour for lines, text and points. Like every constant, it beats a mapping. */
  color?: string | undefined;
  /** A CSS colour for the inside of points and areas. */
  fill?: string | undefined;
  /** Opacity, from 0 to 1. */
  alpha?: number | undefined;
  /** A point's radius in pixels. */
  size?: number | undefined;
  /** A point's shape. */
  shape?: Shape | undefined;
  /** The width of a point's outline in pixels. */
  strokeWidth?: number | undefined;
  /** A line's width in pixels. */
  lineWidth?: number | undefined;
  /** A named pattern, or the lengths of dashes and gaps in pixels. */
  lineType?: LineType | undefined;
  /** A constant x, or one for each row. */
  x?: Value | readonly Value[] | undefined;
  /** A constant y, or one for each row. */
  y?: Value | readonly Value[] | undefined;
  /** A constant end along x, or one for each row. */
  xEnd?: Value | readonly Value[] | undefined;
  /** A constant end along y, or one for each row. */
  yEnd?: Value | readonly Value[] | undefined;
  /** Moves marks after the stat: stacks them, sets them side by side, jitters or nudges them. */
  position?: PositionProp | undefined;
  /** Removes rows that cannot be drawn without a warning. Default: false. */
  naRm?: boolean | undefined;
  /** With `false`, tooltips and clicks pass over this layer's rows. Default: true. */
  interactive?: boolean | undefined;
  /**
   * Whether the layer is in legends: `false` never, `true` always and with unobserved categories, or an object by
   * aesthetic. Default: if mapped.
   */
  showLegend?: ShowLegend | undefined;
  /** A class for the layer's `<g>`. */
  className?: string | undefined;
  /** The legend key: a name, a layer that lends its own, or a component. Default: the layer's own. */
  keyGlyph?: KeyGlyph | Lender<unknown> | undefined;
}

/** Carries the type of a layer's own props to wherever the layer lends its stat or geom. */
export interface Lender<Props> {
  /** For the type checker only; never set. */
  readonly propsType?: Props;
  displayName: string;
}

type BuiltIn =
  | AreaFadeProps
  | ArchProps
  | BoxPlotProps
  | CatenaryProps
  | ChaikinProps
  | DensityProps
  | ErrorBarProps
  | FourierProps
  | HistogramProps
  | LexisProps
  | LineProps
  | PointGlowProps
  | PointlessProps
  | RectProps
  | TextProps
  | TrendProps
  | UnitBarProps;

type KeysOf<Props> = Props extends unknown ? keyof Props : never;
type ValueOf<Props, Name> = Props extends unknown ? Props[Name & keyof Props] : never;

/**
 * Once `Row` is written out, TypeScript infers nothing else, and `Props` stays `never`. A lent stat or geom may then
 * bring the props of any built-in layer.
 */
type Uninferred<Props, Lent> = [Props] extends [never]
  ? Lent & { [Name in KeysOf<BuiltIn>]?: ValueOf<BuiltIn, Name> }
  : never;

/** A swapped geom or stat brings its own props along. */
type GeomSwap<Props> =
  | {
      /** Draws with another geom: a name, a layer, or an object from `defineGeom`. Default: the layer's own. */
      geom?: "point";
    }
  | ({ geom: "line" } & LineProps)
  | ({ geom: "path" } & PathProps)
  | ({ geom: "line" | "path" | "segment" } & SegmentProps)
  | ({ geom: "text" } & TextStyleProps)
  | ({ geom: Geom<Props> | Lender<Props> } & NoInfer<Partial<Props>>)
  | Uninferred<Props, { geom: Geom | Lender<object> }>;

type StatSwap<Props> =
  | {
      /** Computes with another stat: a name, a layer, or an object from `defineStat`. Default: the layer's own. */
      stat?: "identity";
    }
  | ({ stat: "catenary" } & CatenaryOptions & SpaceProps)
  | ({ stat: "arch" } & ArchOptions & SpaceProps)
  | ({ stat: "pointless" } & PointlessOptions)
  | ({ stat: Stat<Props> | Lender<Props> } & NoInfer<Partial<Props>>)
  | Uninferred<Props, { stat: Stat | Lender<object> }>;

/** All the props of a layer whose own are `Own`. */
export type LayerProps<
  Own = object,
  Row = AnyRow,
  OfStat = object,
  OfGeom = object,
  Data = readonly Row[],
> = CommonLayerProps<Row, Data> & Own & StatSwap<OfStat> & GeomSwap<OfGeom>;

/** The props of a layer with a `name` or a `className` of its own, which need not be text. `never` for any other. */
type ShadowingProps<Own, Row, OfStat, OfGeom, Shadowed extends PropertyKey> = [Shadowed] extends [never]
  ? never
  : Omit<CommonLayerProps<Row, RowsOrColumns<Row>>, Shadowed> & Own & StatSwap<OfStat> & GeomSwap<OfGeom>;

type ShadowedBy<Props> = KeysOf<Props> & ("name" | "className");

/** What a layer's hook takes. */
export type HookProps<Own, Row> = LayerProps<Own, Row, object, object, RowsOrColumns<Row>>;

/** A layer component. `<Line<Row>>` checks its field names against `Row`. */
export interface LayerComponent<Own = object> extends Lender<Own> {
  <Row extends object = Untyped, OfStat = never, OfGeom = never>(
    props:
      | LayerProps<Own, Row, OfStat, OfGeom, RowsOrColumns<Row>>
      | ShadowingProps<Own, Row, OfStat, OfGeom, ShadowedBy<Own | OfStat | OfGeom>>,
  ): ReactNode;
}

/** A component that changes what the layers inside it see. */
export interface WrapperComponent<Props, Children = ReactNode> {
  (
    props: Props & {
      /** The layers that it applies to, and further wrappers. */
      children?: Children;
    },
  ): ReactNode;
  displayName: string;
}
