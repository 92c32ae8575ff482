import { byId } from "./dom.js";

const MESSAGE_SECONDS = 9;
let messageTimer = 0;

/**
 * Asks the server, with the token that is in the page's own address. A refusal is thrown with its reason.
 * @param {string} route @param {object} request
 */
export async function ask(route, request = {}) {
  const response = await fetch(route + location.search, { method: "POST", body: JSON.stringify(request) }).catch(() => {
    throw new Error(
      "“jointpeaks label” does not answer, so nothing more can be saved. Earlier labels are in the file.",
    );
  });
  if (!response.ok) {
    const reason = await response.text();
    throw new Error(reason.charAt(0).toUpperCase() + reason.slice(1));
  }
  return response.json();
}

/** Shows a message for a while, or with none, takes the last away. @param {string | Error} [message] */
export function say(message = "") {
  const element = byId("message");
  element.textContent = message instanceof Error ? message.message : message;
  element.classList.toggle("failure", message instanceof Error);
  element.hidden = !message;
  clearTimeout(messageTimer);
  messageTimer = setTimeout(() => (element.hidden = true), 1000 * MESSAGE_SECONDS);
}

/**
 * Makes a task run one at a time. However often it is called meanwhile, it runs once more afterwards.
 * @param {() => Promise<void>} task @param {(busy: boolean) => void} onBusy
 */
export function coalesced(task, onBusy) {
  let running = false;
  let due = false;
  return async () => {
    due = true;
    if (running) return;
    onBusy((running = true));
    while (due) {
      due = false;
      await task().catch(say);
    }
    onBusy((running = false));
  };
}
