// What the tests and the benchmark share: the program, a labelling server and a browser.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const JOINTPEAKS = fileURLToPath(new URL("../../tools/jointpeaks", import.meta.url));
const LAPTOP = { width: 1366, height: 700 };
export const HOSTILE_SAMPLE = "<script>alert(1)</script><!--{{data}}";
export const HOSTILE_GROUP = "<img src=data:, onerror=alert(2)>";

export function jointpeaks(...args) {
  execFileSync(JOINTPEAKS, args.map(String), { stdio: "pipe" });
}

/** Starts `jointpeaks label`, and waits for its address. */
export async function startLabelling(...args) {
  const child = spawn(JOINTPEAKS, ["label", ...args], { stdio: ["ignore", "ignore", "pipe"] });
  const ended = once(child, "exit");
  const kill = () => (child.kill("SIGKILL"), ended);
  process.once("exit", kill);
  let log = "";
  const url = await new Promise((resolve, reject) => {
    child.stderr.on("data", (text) => {
      const found = (log += text).match(/Open (http\S+)\n/);
      if (found) resolve(found[1]);
    });
    ended.then(() => reject(new Error(log)));
  });
  return { url, kill };
}

export function launchBrowser() {
  const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Opens a page, and keeps what it requests and every error or dialog. */
export async function openPage(browser, url, options = {}) {
  const page = await browser.newPage({ viewport: LAPTOP, ...options });
  const seen = { requests: [], faults: [] };
  page.setDefaultTimeout(90_000);
  page.on("request", (request) => seen.requests.push(request.url()));
  page.on("console", (message) => message.type() === "error" && seen.faults.push(message.text()));
  page.on("pageerror", (error) => seen.faults.push(error.stack));
  page.on("dialog", (dialog) => (seen.faults.push(dialog.message()), dialog.dismiss()));
  await page.goto(url);
  await settled(page);
  return { page, ...seen };
}

/** Waits until nothing is being fetched, learned or drawn. */
export async function settled(page) {
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true], #training:not([hidden]), #unscripted"));
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

export async function goTo(page, position) {
  await page.fill("#position", position);
  await page.press("#position", "Enter");
  await page.waitForFunction(() => document.activeElement === document.body);
  await settled(page);
}

/** Drags across an element, between two shares of its width. */
export async function drag(page, from, to, selector = "canvas.body", down = 0.5) {
  const box = await page.locator(selector).boundingBox();
  const y = box.y + down * box.height;
  await page.mouse.move(box.x + from * box.width, y);
  await page.mouse.down();
  await page.mouse.move(box.x + to * box.width, y, { steps: 3 });
  await page.mouse.up();
}

/** A scratch folder with a simulated cohort, in which the sample groupA_1 and the group groupB have hostile names. */
export function hostileCohort() {
  const folder = mkdtempSync(join(tmpdir(), "jointpeaks-pages-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  jointpeaks("simulate", "--outdir", folder, "--genome-size=1M", "--peaks-per-mb=60");
  const rewrite = (name, edit) => writeFileSync(join(folder, name), edit(readFileSync(join(folder, name), "utf8")));
  rewrite("samples.tsv", (text) =>
    text.replace("groupA_1\t", `${HOSTILE_SAMPLE}\t`).replaceAll("\tgroupB\t", `\t${HOSTILE_GROUP}\t`),
  );
  rewrite("labels.txt", (text) => text.replaceAll("groupB", `"${HOSTILE_GROUP}"`));
  return (name) => join(folder, name);
}

/** How many pixels of a canvas have a colour, or nearly. */
export function pixelsOf(canvas, rgb) {
  return canvas.evaluate((element, wanted) => {
    const { data } = element.getContext("2d").getImageData(0, 0, element.width, element.height);
    let count = 0;
    for (let at = 0; at < data.length; at += 4) {
      if (data[at + 3] > 100 && wanted.every((value, channel) => Math.abs(data[at + channel] - value) < 4)) count++;
    }
    return count;
  }, rgb);
}
