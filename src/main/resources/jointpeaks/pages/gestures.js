import { overlaps } from "./stage.js";
import { RULER_HEIGHT } from "./tracks.js";

/** @typedef {{move: (event: PointerEvent) => void, drop: () => void}} Drag */

/** In pixels: how far a click may slip, and how near a handle must be. */
const SLIP = 4;
const REACH = 7;

/**
 * Dragging marks a region in the tracks, and pans in the ruler or with Shift. The wheel zooms.
 * @param {import("./stage.js").Stage} stage @param {import("./editor.js").Editor} editor
 */
export function listenToPointer(stage, editor) {
  const { head, body } = stage.tracks;

  /** @param {PointerEvent} down @returns {Drag} */
  function panning(down) {
    const view = stage.view;
    const perPixel = (view.end - view.start) / stage.tracks.width;
    return {
      move(event) {
        const shift = (down.clientX - event.clientX) * perPixel;
        stage.goTo({ ...view, start: view.start + shift, end: view.end + shift });
      },
      drop() {},
    };
  }

  /** @param {number} anchor @param {(region: Region) => void} done @returns {Drag} */
  function marking(anchor, done) {
    return {
      move(event) {
        const base = stage.baseAt(event);
        const start = Math.min(anchor, base, stage.view.length - 1);
        stage.marked = { contig: stage.view.contig, start, end: Math.max(anchor, base, start + 1) };
        stage.drawSoon();
      },
      drop: () => stage.marked && done(stage.marked),
    };
  }

  /** If the pointer is on a handle of the marked region, the region's other end. @param {PointerEvent} event */
  function oppositeEnd(event) {
    const region = editor.region;
    if (event.target !== head || event.offsetY < RULER_HEIGHT || !region || !overlaps(region, stage.view))
      return undefined;
    const [left, width] = stage.tracks.box(stage.view, region);
    const [toStart, toEnd] = [left, left + width].map((x) => Math.abs(x - event.offsetX));
    return Math.min(toStart, toEnd) > REACH ? undefined : toStart < toEnd ? region.end : region.start;
  }

  /** @param {PointerEvent} down */
  function dragFrom(down) {
    const anchor = oppositeEnd(down);
    if (anchor !== undefined) return marking(anchor, (region) => editor.resize(region));
    if (down.target === head || down.shiftKey || down.button === 1) return panning(down);
    return marking(stage.baseAt(down), (region) => editor.mark(region));
  }

  /** Of labels that overlap, a click takes the shortest. @param {PointerEvent} event */
  function click(event) {
    const base = stage.baseAt(event);
    const slack = (stage.view.end - stage.view.start) / stage.tracks.width;
    const point = { contig: stage.view.contig, start: base - slack, end: base + slack };
    const [label] = stage.labels
      .filter((each) => overlaps(each, point))
      .sort((a, b) => a.end - a.start - (b.end - b.start));
    if (label) editor.edit(label);
    else editor.close();
  }

  /** @param {WheelEvent} event */
  function wheel(event) {
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
    if (event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      stage.pan((pixels * (event.deltaX || event.deltaY)) / stage.tracks.width);
    } else {
      stage.zoom(Math.exp((pixels * event.deltaY) / 400), stage.baseAt(event));
    }
  }

  for (const canvas of [head, body]) {
    /** @type {{drag: Drag, from: number, moved: boolean} | undefined} */
    let held;
    canvas.addEventListener("pointerdown", (event) => {
      if (event.button > 1) return;
      canvas.setPointerCapture(event.pointerId);
      held = { drag: dragFrom(event), from: event.clientX, moved: false };
    });
    canvas.addEventListener("pointermove", (event) => {
      if (!held) canvas.style.cursor = oppositeEnd(event) === undefined ? "" : "ew-resize";
      else if ((held.moved ||= Math.abs(event.clientX - held.from) > SLIP)) held.drag.move(event);
    });
    canvas.addEventListener("pointerup", (event) => {
      if (held?.moved) held.drag.drop();
      else if (held) click(event);
      held = undefined;
    });
    canvas.addEventListener("pointercancel", () => {
      held = undefined;
      editor.show();
    });
    canvas.addEventListener("wheel", wheel, { passive: false });
  }
}
