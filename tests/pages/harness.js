// What the tests and the benchmark share: the program, a labelling server and a browser.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

const JOINTPEAKS = fileURLToPath(new URL("../../tools/jointpeaks", import.meta.url));
export const LAPTOP = { width: 1366, height: 700 };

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
