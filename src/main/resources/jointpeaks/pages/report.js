import { sharingChart, widthChart } from "./charts.js";
import { Cohort, groupTag } from "./cohort.js";
import { byId, html, pageData, put } from "./dom.js";
import { plotFigure } from "./figure.js";
import { bases, compact, counted, percent, position, whole } from "./format.js";
import { heatMap } from "./heat-map.js";
import { controlsAreBackground, modelParts } from "./model.js";
import { barCell, sortableTable } from "./table.js";

/** @template T @typedef {import("./table.js").Column<T>} Column */

/** @type {ReportData} */
const report = pageData();
const cohort = new Cohort(report.samples);

/** Whether peaks were sought in a sample. @param {Sample} sample */
function isCalled(sample) {
  return sample.role === "chip" || !controlsAreBackground(report);
}

/** @param {string} reason */
function nothing(reason) {
  return html("p", { class: "empty" }, reason);
}

/** @param {Tally} tally */
function wrongLabels(tally) {
  return tally.falsePositives + tally.falseNegatives;
}

function showOverview() {
  const { samples, peaks, peaksInControls, widths, labelled, model } = report;
  const tile = (/** @type {string[]} */ ...[title, value, note]) =>
    html(
      "div",
      { class: "tile" },
      html("span", { class: "note" }, title),
      html("b", {}, value),
      html("span", { class: "note" }, note),
    );
  const controls = samples.filter((sample) => sample.role === "control").length;
  const { cross_validated_errors: heldOut, labels } = model.training;
  const error =
    heldOut !== undefined
      ? ["Cross-validated error", percent(heldOut, labels), `${whole(heldOut)} of ${counted(labels, "label")}`]
      : labelled.labels > 0
        ? ["Label error", percent(wrongLabels(labelled), labelled.labels), "not cross-validated"]
        : report.fdr < 1
          ? ["False discovery rate", `≤ ${report.fdr}`, "in each sample's peaks"]
          : ["Label error", "–", "no labels were given"];
  put(
    "tiles",
    tile(
      "Peaks",
      whole(peaks),
      `in ${bases(report.bases)}${controls ? `; ${whole(peaksInControls)} also in a control` : ""}`,
    ),
    tile(
      "Samples",
      whole(samples.length),
      `in ${counted(cohort.groups.length, "group")}${controls ? `, with ${counted(controls, "control")}` : ""}`,
    ),
    tile(
      "Median width",
      peaks ? bases(widths.median) : "–",
      `peaks cover ${percent(widths.bases, report.bases)} of the bases`,
    ),
    tile(...error),
  );
  const warnings = samples.flatMap(({ sample, flags }) =>
    flags.map(({ kind, reason }) => html("p", {}, "⚠ ", html("b", {}, sample), ` is ${kind}. ${reason}`)),
  );
  if (peaks === 0)
    warnings.unshift(html("p", {}, "⚠ No peaks were called. If you see some in the coverage, label a few."));
  put("warnings", ...warnings);
  byId("warnings").hidden = warnings.length === 0;
}

/** @param {SampleRow} sample */
function droppedCell({ reads_dropped: dropped, reads }) {
  if (!dropped) return "";
  const reasons = Object.entries(dropped).filter(([, count]) => count > 0);
  const total = reasons.reduce((sum, [, count]) => sum + count, 0);
  const title = reasons.map(([reason, count]) => `${reason}: ${whole(count)}`).join("\n");
  return html("span", { title }, percent(total, total + reads));
}

function showSamples() {
  const samples = report.samples;
  const group = (/** @type {SampleRow} */ sample) => cohort.groupOf(samples.indexOf(sample));
  const estimate = (/** @type {SampleRow} */ sample) => (sample.reads_kept === undefined && sample.reads ? "~" : "");
  /** @type {(title: string, key: (s: SampleRow) => number, text: (s: SampleRow) => string) => Column<SampleRow>} */
  const bars = (title, key, text) => {
    const most = Math.max(...samples.map(key));
    return { title, key, bar: true, cell: (s) => barCell(text(s), key(s) / most, group(s).colour) };
  };
  const dropped = (/** @type {SampleRow} */ s) =>
    Object.values(s.reads_dropped ?? {}).reduce((a, b) => a + b, 0) / (s.reads || 1);
  const badges = (/** @type {SampleRow} */ s) => [
    ...s.flags.map(({ kind, reason }) => html("span", { class: "badge", title: reason }, kind)),
    !s.unit_exact && html("span", { class: "badge", title: "Its values were not whole counts of reads." }, "rescaled"),
  ];
  /** @type {Column<SampleRow>[]} */
  const columns = [
    { title: "Sample", key: (s) => s.sample, cell: (s) => html("span", { title: s.sample }, s.sample) },
    { title: "Group", key: (s) => s.group, cell: (s) => groupTag(group(s)) },
    { title: "Role", key: (s) => (s.role === "chip" ? "ChIP" : "control") },
    bars(
      "Reads",
      (s) => s.reads,
      (s) => estimate(s) + compact(s.reads),
    ),
    ...(samples.some((s) => s.reads_dropped)
      ? [{ title: "Dropped", number: true, key: dropped, cell: droppedCell }]
      : []),
    {
      title: "Fragment",
      number: true,
      key: (s) => s.fragment_length,
      cell: (s) => (s.reads ? estimate(s) + bases(s.fragment_length) : "–"),
    },
    bars(
      "Peaks",
      (s) => s.peaks,
      (s) => (isCalled(s) ? whole(s.peaks) : "–"),
    ),
    bars(
      "In peaks",
      (s) => s.percentInPeaks,
      (s) => percent(s.percentInPeaks, 100),
    ),
    {
      title: "Flags",
      key: (s) => s.flags.length,
      cell: (s) => (badges(s).some(Boolean) ? html("span", {}, ...badges(s)) : "–"),
    },
  ];
  put(
    "sample-table",
    sortableTable(
      cohort.groups.flatMap(({ members }) => members.map((s) => samples[s])),
      columns,
    ),
  );
}

/** Exchanges two sections, and their links in the header. @param {string[]} ids */
function swapSections(...ids) {
  const links = ids.map((id) => /** @type {Element} */ (document.querySelector(`nav [href="#${id}"]`)));
  for (const [first, second] of [ids.map(byId), links]) {
    const mark = html("span");
    first.replaceWith(mark);
    second.replaceWith(first);
    mark.replaceWith(second);
  }
}

function showLabels() {
  const { labels, falsePositives, falseNegatives, blocks, blockCount } = report.labelled;
  if (labels === 0) {
    // So that the first plot of coverage is still near the top.
    swapSections("labels", "highlights");
    put(
      "label-browser",
      nothing(
        "No labels were given. A few, made with “jointpeaks label”, fit the model to these samples and measure its error.",
      ),
    );
    return;
  }
  put(
    "label-summary",
    `The peaks satisfy ${whole(labels - wrongLabels(report.labelled))} of ${counted(labels, "label")}, counted per sample, `,
    `with ${counted(falsePositives, "false positive")} and ${counted(falseNegatives, "false negative")}. `,
    blocks.length < blockCount &&
      `${whole(blocks.length)} of ${counted(blockCount, "region")} fit in the report, those with errors first.`,
  );
  if (blocks.length === 0) return;
  const figure = plotFigure(cohort, true);
  const table = sortableTable(
    blocks,
    [
      {
        title: "Region",
        key: ({ plot }) => `${plot.contig}:${plot.start}`,
        cell: ({ plot }) => `${plot.contig}:${whole(plot.start + 1)}`,
      },
      {
        title: "Wrong",
        number: true,
        key: wrongLabels,
        cell: (block) =>
          wrongLabels(block) ? html("span", { class: "badge" }, `${wrongLabels(block)} of ${block.labels}`) : "✓",
      },
    ],
    (block) => figure.show(block.plot, position(block.plot)),
  );
  put("label-browser", html("div", { class: "browser", style: "--list: 232px" }, table, figure.element));
}

function showPeaks() {
  const called = [...cohort.groups.keys()].filter((g) =>
    cohort.groups[g].members.some((s) => isCalled(report.samples[s])),
  );
  const groups = called.map((g) => ({ ...cohort.groups[g], ...report.groups[g] }));
  const most = Math.max(...groups.map((group) => group.peaks));
  const table = sortableTable(groups, [
    { title: "Group", key: (g) => g.name, cell: groupTag },
    { title: "Samples", number: true, key: (g) => g.members.length },
    { title: "Peaks", key: (g) => g.peaks, bar: true, cell: (g) => barCell(whole(g.peaks), g.peaks / most, g.colour) },
    {
      title: "In no other",
      key: (g) => g.specific,
      bar: true,
      cell: (g) => barCell(whole(g.specific), g.specific / most, g.colour),
    },
  ]);
  put("group-table", table);
  const none = "No peaks were called.";
  put("widths", report.peaks ? widthChart(report.widths) : nothing(none));
  put(
    "heat-map",
    report.similarity
      ? heatMap(report.similarity, cohort)
      : nothing("This needs 3 peaks that no control has, and from 2 to 1,000 samples."),
  );
  const shareable = report.peaks > 0 && groups.length > 1;
  put(
    "sharing",
    shareable
      ? sharingChart(report.patterns, cohort.groups, called)
      : nothing(report.peaks ? "Peaks were called in only one group." : none),
  );
}

function showHighlights() {
  const peaks = report.highlights;
  const specific = peaks.length > 0 && peaks[0].group >= 0;
  put("highlight-title", specific ? "Top group-specific peaks" : "Strongest peaks");
  if (peaks.length === 0) {
    put("highlight-browser", nothing("No peaks were called."));
    return;
  }
  put(
    "highlight-summary",
    specific
      ? "The clearest peaks that one group alone has. “Fold” is its coverage over that of the next highest group, at equal depth."
      : "No peak sets one ChIP group apart from another, so these are the strongest. “Height” is the mean count in the highest group.",
  );
  const fold = (/** @type {Highlight} */ peak) => peak.own / Math.max(peak.other, peak.own / 999);
  /** @type {Column<Highlight>[]} */
  const columns = [
    { title: "Peak", key: (p) => p.name, cell: (p) => html("span", { title: position(p) }, p.name) },
    specific
      ? { title: "Group", key: (p) => cohort.groups[p.group].name, cell: (p) => groupTag(cohort.groups[p.group]) }
      : { title: "Samples", number: true, key: (p) => p.samples },
    { title: "Width", number: true, key: (p) => p.end - p.start, cell: (p) => bases(p.end - p.start) },
    specific
      ? { title: "Fold", number: true, key: fold, cell: (p) => `${fold(p).toFixed(1)}×` }
      : { title: "Height", number: true, key: (p) => p.own, cell: (p) => p.own.toFixed(1) },
  ];
  const figure = plotFigure(cohort, false);
  const table = sortableTable(peaks, columns, (peak) => figure.show(peak.plot, `${peak.name} at ${position(peak)}`));
  put("highlight-browser", html("div", { class: "browser", style: "--list: 350px" }, table, figure.element));
}

byId("unscripted").remove();
showOverview();
showSamples();
showLabels();
showPeaks();
showHighlights();
put("model-parts", ...modelParts(report));
