import { html } from "./dom.js";

/** @typedef {{name: string, colour: string, control: boolean, members: number[]}} Group */

// The first five are Okabe and Ito's, which stay apart in colour blindness.
const GROUP_COLOURS = ["#0072b2", "#009e73", "#d55e00", "#56b4e9", "#cc79a7", "#a6761d", "#332288", "#66a61e"];
const CONTROL_COLOUR = "#7b8490";

/** The samples and their groups, which are numbered in the order in which the samples first name them. */
export class Cohort {
  /** @param {Sample[]} samples */
  constructor(samples) {
    this.samples = samples;
    /** @type {Map<string, Group>} */
    this.byName = new Map();
    samples.forEach(({ group: name, role }, sample) => {
      const group = this.byName.get(name) ?? { name, colour: CONTROL_COLOUR, control: true, members: [] };
      group.members.push(sample);
      group.control &&= role === "control";
      this.byName.set(name, group);
    });
    this.groups = [...this.byName.values()];
    this.groups
      .filter((group) => !group.control)
      .forEach((group, index) => (group.colour = GROUP_COLOURS[index % GROUP_COLOURS.length]));
  }

  /** @param {number} sample */
  groupOf(sample) {
    return /** @type {Group} */ (this.byName.get(this.samples[sample].group));
  }
}

/** A group's name behind a dot of its colour. @param {Group} group */
export function groupTag(group) {
  return html("span", { class: "tag", style: `--colour: ${group.colour}`, title: group.name }, group.name);
}
