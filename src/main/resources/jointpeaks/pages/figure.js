import { html, onWidth } from "./dom.js";
import { bases } from "./format.js";
import { scaleChooser, trackLegend, Tracks } from "./tracks.js";

/**
 * A frame that shows one of the report's plots at a time.
 * @param {import("./cohort.js").Cohort} cohort @param {boolean} withLabels
 */
export function plotFigure(cohort, withLabels) {
  const tracks = new Tracks(cohort);
  const title = html("b");
  const note = html("span", { class: "note" });
  const scale = scaleChooser(draw);
  const stack = html("div", { class: "stack" }, tracks.head, tracks.names, tracks.body);
  const legend = html("div", { class: "legend" }, ...trackLegend(withLabels));
  /** @type {Plot | undefined} */
  let shown;

  function draw() {
    if (!shown || tracks.head.clientWidth === 0) return;
    tracks.draw({ ...shown, view: shown, coverage: shown, scale: scale.value }, tracks.head.clientWidth);
  }

  /** @param {Plot | undefined} plot @param {string} heading */
  function show(plot, heading) {
    shown = plot;
    stack.hidden = !plot;
    title.textContent = heading;
    note.textContent = plot ? `${bases(plot.end - plot.start)} in view` : "This peak is too wide to draw here.";
    if (!plot) return;
    if (plot.lanes.length < cohort.samples.length)
      note.append(`, ${plot.lanes.length} of ${cohort.samples.length} samples`);
    tracks.arrange(
      plot.lanes.map(({ sample }, column) => ({ sample, column })),
      Math.max(400, 22 * plot.lanes.length),
      110,
    );
    draw();
  }

  onWidth(stack, draw);
  return { element: html("figure", {}, html("figcaption", {}, title, note, scale), stack, legend), show };
}
