// The data that id.kokoh.page gives the report's script.

type Pair = [number, number];
type Named = [at: number, name: string];
// biome-ignore lint/suspicious/noExplicitAny: a selection of any element, with any data
type Box = d3.Selection<any, any, any, any>;

interface Series {
  name: string;
  stroke: "solid" | "dashed" | "dotted" | "points" | "limit" | "worst";
  points: Pair[];
  labels?: string[];
}

interface LineChart {
  title: string;
  x: string;
  y: string;
  series: Series[];
  levels?: Named[];
  /** Positive values are drawn downwards, as moments are on their tension side. */
  downwards?: boolean;
  height?: number;
}

interface Waterfall {
  title: string;
  x: string;
  bars: [name: string, from: number, to: number, label: string][];
}

type Member = [name: string, isUpright: boolean, section: string];
type Segment = [member: number, start: number, end: number, level: number];

interface Colouring {
  title: string;
  /** A letter for each member: pass, unchecked, fail, or a dash where the rule does not apply. */
  statuses: string;
  percents: number[];
}

interface Surface {
  least: number;
  most: number;
  /** By even axial forces, then by even angles. */
  moments: number[][];
}

type Demand = [axial: number, m2: number, m3: number, combination: string];

interface Sheet {
  index: number;
  subtitle: string;
  status: string;
  detail: number;
  checks: [
    rule: number,
    status: string,
    combination: string,
    demand: string,
    capacity: string,
    ratio: string,
    note: string,
    working: string,
    remedy: string,
  ][];
  envelope: number[][];
  strengths: Pair[];
  surface: number;
  demands: Demand[];
}

interface Group {
  /** Packed: envelopes in cm and tenths, and a digit for each station that picks one of two strengths. */
  sheets: (Omit<Sheet, "checks"> & { checks: number[]; zones: string })[];
  lines: Sheet["checks"];
}

interface Edition {
  year: string;
  store: Element;
  standard: string;
  joints: [number, number, number][];
  members: Member[];
  segments: Segment[];
  levels: Named[];
  lines: [Named[], Named[]];
  centres: Pair[];
  modes: { period: number; floors: [number, number, number][] }[];
  colourings: Colouring[];
  rules: [title: string, clause: string, id: string][];
  surfaces: Surface[];
  printed: Group;
  inAGroup: number;
}
