import { groupTag } from "./cohort.js";
import { button, byId, html, put } from "./dom.js";
import { bases } from "./format.js";
import { say } from "./server.js";
import { ANNOTATIONS, annotationSwatch, mainLetter } from "./tracks.js";

/** @typedef {{remove?: Region, add?: Region & {annotation: string, samples: number[]}}} Change */

/** The marked region, and what is said of it. Once it has an annotation it is a label, and each edit is saved. */
export class Editor {
  /** @type {Region | undefined} */
  region;
  /** Where the label is in the file, if it is there. @type {Region | undefined} */
  saved;
  letter = "";
  /** @type {Set<number>} */
  ticked = new Set();

  /**
   * @param {import("./cohort.js").Cohort} cohort @param {import("./stage.js").Stage} stage
   * @param {(change: Change) => void} save @param {() => void} onShow
   */
  constructor(cohort, stage, save, onShow) {
    this.cohort = cohort;
    this.stage = stage;
    this.save = save;
    this.onShow = onShow;
    this.groupButtons = cohort.groups.map((group, index) =>
      button({}, () => this.toggle(group.members), groupTag(group), index < 9 && html("kbd", {}, String(index + 1))),
    );
    this.annotationButtons = Object.entries(ANNOTATIONS).map(([letter, { name }]) =>
      button(
        { value: letter },
        () => this.annotate(letter),
        annotationSwatch(letter),
        name,
        html("kbd", {}, letter.toUpperCase()),
      ),
    );
    put("groups", ...this.groupButtons);
    put("annotations", ...this.annotationButtons);
    stage.tracks.names.addEventListener("click", ({ target }) => {
      const row = target instanceof Element && target.closest("[data-sample]");
      if (row instanceof HTMLElement) this.toggle([Number(row.dataset.sample)]);
    });
  }

  /** Starts a label. @param {Region} region */
  mark({ contig, start, end }) {
    this.ticked = new Set(this.likelySamples({ contig, start, end }));
    this.open({ contig, start, end }, "");
  }

  /** @param {Label & Region} label */
  edit(label) {
    const { contig, start, end, says } = label;
    const letter = mainLetter(label);
    this.ticked = new Set(letter === "n" ? [] : [...this.cohort.samples.keys()].filter((s) => says[s] === letter));
    this.open({ contig, start, end }, letter);
  }

  close() {
    this.open(undefined, "");
  }

  /** @param {Region | undefined} region @param {string} letter */
  open(region, letter) {
    this.region = region;
    this.saved = letter ? region : undefined;
    this.letter = letter;
    this.show();
  }

  /**
   * Those of a peakStart that was just made to the left; else the groups that the model calls; else all ChIP groups.
   * @param {Region} region
   */
  likelySamples(region) {
    const last = this.saved;
    if (this.letter === "s" && last?.contig === region.contig && last.start < region.start) return [...this.ticked];
    const peaks = this.stage.peaksIn(region);
    const called = this.cohort.groups.filter(({ members }) =>
      peaks.some(({ has }) => 2 * members.filter((sample) => has[sample] === "1").length >= members.length),
    );
    return (called.length ? called : this.cohort.groups.filter((group) => !group.control)).flatMap(
      (group) => group.members,
    );
  }

  /** @param {number[]} samples */
  toggle(samples) {
    if (!this.region) return;
    const all = samples.every((sample) => this.ticked.has(sample));
    for (const sample of samples) this.ticked[all ? "delete" : "add"](sample);
    if (this.letter === "n") this.show();
    else this.commit();
  }

  /** @param {string} letter */
  annotate(letter) {
    if (!this.region) return;
    if (letter !== "n" && this.ticked.size === 0) {
      say("First tick the groups that have the peak.");
      return;
    }
    if (letter === "n") this.ticked.clear();
    this.letter = letter;
    this.commit();
  }

  /** @param {Region} region */
  resize(region) {
    this.region = region;
    this.commit();
  }

  delete() {
    const remove = this.saved;
    this.close();
    if (remove) this.save({ remove });
  }

  commit() {
    if (this.region && this.letter) {
      const annotation = ANNOTATIONS[this.ticked.size ? this.letter : "n"].name;
      this.save({ remove: this.saved, add: { ...this.region, annotation, samples: [...this.ticked] } });
      this.saved = this.region;
    }
    this.show();
  }

  show() {
    const { region, ticked, stage } = this;
    byId("editor").hidden = !region;
    byId("guide").hidden = Boolean(region);
    byId("delete").hidden = !this.saved;
    byId("stage").classList.toggle("editing", Boolean(region));
    if (region) put("editor-title", `${this.saved ? "Label" : "New label"} of ${bases(region.end - region.start)}`);
    this.cohort.groups.forEach(({ members }, index) => {
      const count = members.filter((sample) => ticked.has(sample)).length;
      this.groupButtons[index].ariaPressed = count === members.length ? "true" : count ? "mixed" : "false";
    });
    for (const choice of this.annotationButtons) choice.ariaPressed = String(choice.value === this.letter);
    for (const row of stage.tracks.names.querySelectorAll("[data-sample]")) {
      row.classList.toggle("ticked", ticked.has(Number(row.getAttribute("data-sample"))));
    }
    stage.marked = region;
    stage.drawSoon();
    this.onShow();
  }
}
