import { html, onWidth, svg } from "./dom.js";
import { bases, compact, counted, whole } from "./format.js";

const MAX_SHARING_GROUPS = 16;
const KIND_STYLES = {
  sample: { stroke: "#0b63a5" },
  joint: { stroke: "#d55e00", dash: [6, 4] },
  constant: { stroke: "#7b8490", dash: [2, 3] },
};

/**
 * @param {Omit<import("uplot").Options, "width" | "height">} options with an x and a y axis
 * @param {import("uplot").AlignedData} data @param {number} height
 */
function chart(options, data, height) {
  const holder = html("div");
  const font = `11px ${getComputedStyle(document.body).fontFamily}`;
  const quiet = { font, labelFont: font, labelSize: 16, stroke: "#5b6675", ticks: { show: false } };
  const [x, y] = options.axes ?? [];
  const axes = [
    { ...quiet, size: 26, grid: { show: false }, ...x },
    { ...quiet, size: 44, grid: { stroke: "#eef1f4", width: 1 }, ...y },
  ];
  const cursor = { y: false, drag: { x: false, y: false } };
  const plot = new uPlot({ ...options, axes, cursor, width: 300, height }, data, holder);
  onWidth(holder, (width) => plot.setSize({ width, height }));
  return holder;
}

/** @param {ReportData["widths"]} widths of at least one peak */
export function widthChart({ counts, binsPerDecade }) {
  const first = counts.findIndex((count) => count > 0);
  const logs = counts.map((_, bin) => (bin + 0.5) / binsPerDecade).slice(first);
  const half = 0.5 / binsPerDecade;
  const roundWidths = Array.from({ length: 10 }, (_, decade) => [1, 2, 5].map((factor) => decade + Math.log10(factor)));
  return chart(
    {
      scales: {
        x: { time: false, range: [logs[0] - 4 * half, logs[logs.length - 1] + 4 * half] },
        y: { range: [0, 1.08 * Math.max(...counts)] },
      },
      axes: [
        {
          splits: (_plot, _axis, least, most) =>
            roundWidths
              .flatMap((ticks) => (most - least > 3 ? ticks[0] : ticks))
              .filter((tick) => tick >= least && tick <= most),
          values: (_, ticks) => ticks.map((tick) => bases(Math.round(10 ** tick))),
        },
        { label: "Peaks", values: (_, ticks) => ticks.map((tick) => (Number.isInteger(tick) ? compact(tick) : "")) },
      ],
      series: [
        {
          label: "Width",
          value: (_, log) => (log ? `${bases(10 ** (log - half))} to ${bases(10 ** (log + half))}` : "–"),
        },
        {
          label: "Peaks",
          value: (_, count) => (count === null ? "–" : whole(count)),
          fill: "#5a93c0",
          width: 0,
          points: { show: false },
          paths: uPlot.paths.bars?.({ size: [0.88, 60] }),
        },
      ],
    },
    [logs, counts.slice(first)],
    400,
  );
}

/** The error of each kind of penalty at each window size. @param {Model["training"]} training with trials */
export function trialChart({ trials, labels }) {
  const windows = [...new Set(trials.map((trial) => trial.window))].sort((a, b) => a - b);
  const kinds = Object.entries(KIND_STYLES).filter(([kind]) => trials.some((trial) => trial.penalty === kind));
  const errors = kinds.map(([kind]) =>
    windows.map((size) => {
      const trial = trials.find(({ penalty, window }) => penalty === kind && window === size);
      return trial ? (100 * trial.errors) / labels : null;
    }),
  );
  const steps = windows.map((_, index) => index);
  return chart(
    {
      scales: {
        x: { time: false, range: [-0.4, windows.length - 0.6] },
        y: { range: (_plot, _least, most) => [0, Math.max(1, 1.1 * most)] },
      },
      axes: [
        { label: "Window, in kb", splits: steps, values: () => windows.map((size) => size / 1000) },
        { values: (_, ticks) => ticks.map((tick) => `${tick}%`) },
      ],
      legend: { live: false },
      series: [{}, ...kinds.map(([label, style]) => ({ label, ...style, width: 2 }))],
    },
    [steps, ...errors],
    210,
  );
}

/**
 * An UpSet plot on its side: a row for each set of groups, as dots and a bar.
 * @param {ReportData["patterns"]} patterns the commonest first @param {import("./cohort.js").Group[]} groups
 * @param {number[]} called the groups in which peaks were sought
 */
export function sharingChart(patterns, groups, called) {
  const holder = html("div");
  const order = [...new Set([...patterns.flatMap((pattern) => pattern.groups), ...called])];
  const shown = order.slice(0, MAX_SHARING_GROUPS).sort((a, b) => a - b);
  const names = shown.map((group) => shortened(groups[group].name, 16));
  const column = shown.length > 8 ? 19 : 30;
  const row = patterns.length > 12 ? 21 : 26;
  const top = 16 + 5.6 * Math.max(...names.map((name) => name.length));
  const x = (/** @type {number} */ index) => column * (index + 0.5);
  onWidth(holder, (width) => {
    const barsAt = column * shown.length + 12;
    const rows = patterns.map((pattern, index) => {
      const has = shown.map((group) => pattern.groups.includes(group));
      const others = pattern.groups.length - has.filter(Boolean).length;
      const remark = others > 0 ? ` (with ${counted(others, "other")})` : pattern.groups.length ? "" : " (in no group)";
      const length = Math.max(1, ((width - barsAt - 150) * pattern.peaks) / patterns[0].peaks);
      const fill = pattern.groups.length === 1 ? groups[pattern.groups[0]].colour : "#465262";
      const ends = { x1: x(has.indexOf(true)), x2: x(has.lastIndexOf(true)) };
      return svg(
        "g",
        { transform: `translate(0 ${top + row * (index + 0.5)})` },
        svg("title", {}, `${counted(pattern.peaks, "peak")}: ${pattern.groups.map((g) => groups[g].name).join(", ")}`),
        index % 2 === 0 && svg("rect", { y: -row / 2, width, height: row, rx: 4, fill: "#f5f7f9" }),
        svg("line", { ...ends, stroke: "#465262", "stroke-width": 2 }),
        ...has.map((on, i) =>
          svg("circle", { cx: x(i), r: on ? 6 : 3, fill: on ? groups[shown[i]].colour : "#d3d9e0" }),
        ),
        svg("rect", { x: barsAt, y: -row * 0.28, width: length, height: row * 0.56, rx: 2, fill }),
        svg("text", { x: barsAt + length + 6, y: 4 }, whole(pattern.peaks) + remark),
      );
    });
    const headings = names.map((name, i) =>
      svg("text", { transform: `translate(${x(i)} ${top - 6}) rotate(-45)` }, name),
    );
    holder.replaceChildren(svg("svg", { width, height: top + row * patterns.length }, ...headings, ...rows));
  });
  return holder;
}

/** @param {string} text @param {number} most */
export function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}
