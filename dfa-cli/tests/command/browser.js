// What a test can do to a page, and how it hands back what it saw.
const one = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];
const text = (selector) => one(selector).textContent.trim();
const lit = (selector) => all(`${selector}.now`).map(({ dataset }) => dataset.state ?? `${dataset.from}>${dataset.to}`);
const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));

function type(typed) {
  one("#word").value = typed;
  one("#word").dispatchEvent(new Event("input"));
}

async function report(test) {
  const holder = document.body.appendChild(document.createElement("script"));
  holder.id = "report";
  holder.textContent = JSON.stringify(await test().catch(String)).replaceAll("<", "\\u003c");
}
