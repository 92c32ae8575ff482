import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  HOSTILE_GROUP,
  HOSTILE_SAMPLE,
  hostileCohort,
  jointpeaks,
  launchBrowser,
  openPage,
  pixelsOf,
  settled,
} from "./harness.js";

const file = hostileCohort();
const browser = await launchBrowser();
after(() => browser.close());
jointpeaks("run", "--samples", file("samples.tsv"), "--labels", file("labels.txt"), "--outdir", file("out"));
const summary = JSON.parse(readFileSync(file("out/summary.json"), "utf8"));

function openReport(name) {
  return openPage(browser, pathToFileURL(file(name)).href);
}

/** The model's settings, by name. */
async function settingsOn(page) {
  const [names, values] = await Promise.all(["dt", "dd"].map((tag) => page.locator(`#model ${tag}`).allTextContents()));
  return Object.fromEntries(names.map((name, index) => [name, values[index]]));
}

function peaksCell(page, sample) {
  return page.locator("#sample-table tr", { hasText: sample }).locator(".bar").nth(1).textContent();
}

test("the report opens from disk with no request and no error, and names stay text", async () => {
  const { page, requests, faults } = await openReport("out/report.html");
  assert.equal(await page.textContent(".tile b"), String(summary.peaks));
  assert.equal(await page.textContent("#sample-table td"), HOSTILE_SAMPLE);
  assert.ok((await page.locator("#labels .names b").allTextContents()).includes(HOSTILE_GROUP));
  assert.equal(await page.locator("img, main script").count(), 0);
  assert.ok((await pixelsOf(page.locator("#labels canvas.body"), [0, 114, 178])) > 200, "groupA's coverage");
  assert.ok((await pixelsOf(page.locator("#labels canvas.head"), [0xf6, 0xf4, 0xbf])) > 200, "a noPeaks label");
  assert.ok((await pixelsOf(page.locator("#heat-map canvas"), [8, 44, 100])) > 200, "the diagonal");
  assert.equal(await page.locator("#widths canvas, #sharing svg, #model canvas").count(), 3);
  assert.deepEqual(requests, [page.url()]);
  assert.deepEqual(faults, []);
});

test("the top peaks sort, and each has its plot", async () => {
  const { page, faults } = await openReport("out/report.html");
  await page.click("#highlights th:has-text('Fold') button");
  const folds = (await page.locator("#highlights td:last-child").allTextContents()).map(parseFloat);
  assert.ok(folds.length > 5);
  assert.deepEqual(
    folds,
    [...folds].sort((a, b) => b - a),
  );
  await page.click("#highlights tbody tr");
  for (const name of await page.locator("#highlights td:first-child").allTextContents()) {
    assert.match(await page.textContent("#highlights figcaption b"), new RegExp(`^${name} at chr`));
    await page.keyboard.press("ArrowDown");
  }
  assert.deepEqual(faults, []);
});

test("with no labels, the report gives the FDR and the window found, and leads with the top peaks", async () => {
  jointpeaks("run", "--samples", file("samples.tsv"), "--fdr=0.01", "--outdir", file("auto"));
  const { peaks, windows, samples } = JSON.parse(readFileSync(file("auto/summary.json"), "utf8"));
  const { page, requests, faults } = await openReport("auto/report.html");
  assert.equal(await page.textContent(".tile b"), String(peaks));
  assert.match(await page.textContent(".tile:last-child"), /^False discovery rate≤ 0\.01/);
  assert.deepEqual(await settingsOn(page), {
    Window: `${windows.map((size) => `${size / 1000} kb`).join(" and ")}, from the data`,
    Calls: "By q-value, with no labels",
    "Highest q-value": "0.01",
    Controls: "The samples' background, and not called",
    Search: "The summits finder and the exact solver",
  });
  assert.deepEqual(await page.locator("#model h3").allTextContents(), ["Settings"]);

  const sections = await page.locator("section[id]").evaluateAll((all) => all.map(({ id }) => `#${id}`));
  assert.deepEqual(sections, ["#samples", "#highlights", "#peaks", "#similarity", "#labels", "#model"]);
  assert.deepEqual(await page.locator("nav a").evaluateAll((all) => all.map(({ hash }) => hash)), sections);
  assert.match(await page.textContent("#labels"), /No labels were given/);
  assert.ok((await pixelsOf(page.locator("#highlights canvas.body"), [0, 114, 178])) > 200, "groupA's coverage");

  assert.equal(await peaksCell(page, "groupC_1"), String(samples.find(({ sample }) => sample === "groupC_1").peaks));
  assert.equal(await peaksCell(page, "Input_1"), "–");
  assert.match(await page.textContent("#sharing"), /groupC/);
  assert.doesNotMatch(await page.textContent("#peaks"), /Input/);
  assert.doesNotMatch(await page.innerText("main"), /NaN|undefined|null|Infinity/);
  assert.deepEqual(requests, [page.url()]);
  assert.deepEqual(faults, []);
});

test("controls that are called have their peaks counted, by sample and by group", async () => {
  jointpeaks("run", "--samples", file("samples.tsv"), "--controls=flag", "--window=8000", "--outdir", file("flag"));
  const { samples } = JSON.parse(readFileSync(file("flag/summary.json"), "utf8"));
  const { page, faults } = await openReport("flag/report.html");
  const settings = await settingsOn(page);
  assert.deepEqual([settings.Window, settings.Controls], ["8 kb", "Called like any sample"]);
  assert.equal(await peaksCell(page, "Input_1"), String(samples.find(({ sample }) => sample === "Input_1").peaks));
  for (const part of ["#group-table", "#sharing"]) assert.match(await page.textContent(part), /Input/);
  assert.deepEqual(faults, []);
});

for (const preset of ["auto", "sharp"]) {
  test(`one empty sample has a report that says so, with the preset ${preset}`, async () => {
    writeFileSync(file("empty.bg"), "");
    writeFileSync(file("empty.tsv"), "sample\tpath\nnothing\tempty.bg\n");
    jointpeaks("run", "--samples", file("empty.tsv"), "--preset", preset, "--outdir", file("none"));
    const { page, faults } = await openReport("none/report.html");
    assert.match(await page.textContent("#warnings"), /No peaks were called.*nothing is empty/);
    assert.doesNotMatch(await page.innerText("main"), /NaN|undefined|null|Infinity/);
    assert.deepEqual(faults, []);
  });
}

test("MultiQC shows our section, with names as text", async () => {
  const quiet = ["--quiet", "--strict", "--no-version-check", "--no-ai", "--module=custom_content"];
  execFileSync(process.env.MULTIQC ?? "multiqc", [...quiet, "--outdir", file("qc"), file("out/jointpeaks_mqc.json")]);
  const { page, faults } = await openReport("qc/multiqc_report.html");
  await settled(page);
  const table = page.locator("#jointpeaks_samples_table");
  assert.equal(await table.locator("tbody tr").count(), summary.samples.length);
  const row = await table.locator("tr", { hasText: "groupC_1" }).innerText();
  assert.match(row, new RegExp(`\\s${summary.samples.find(({ sample }) => sample === "groupC_1").peaks}\\s`));
  // MultiQC takes any comma for a thousands separator, and draws it as a gap.
  assert.ok((await table.innerText()).includes(HOSTILE_GROUP.replace(",", "")));
  assert.equal(await table.locator("img, script").count(), 0);
  assert.deepEqual(faults, []);
});
