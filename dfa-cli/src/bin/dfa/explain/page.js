// Steps the typed word through every machine on the page. A DFA is run as an NFA whose set of
// states never has more than one member, so one simulation serves them all.
"use strict";
const element = (id) => document.getElementById(id);
const { sets, machines } = JSON.parse(element("machines").textContent);

// A move is [target, index into `sets`], with null for ε.
const reads = (set, code) => set !== null && sets[set].some(([low, high]) => low <= code && code <= high);

// Adds to `states` all that ε-moves reach, and to `edges` those moves.
function closure(machine, states, edges) {
  for (const from of states) {
    for (const [to, set] of machine.moves[from]) {
      if (set !== null) continue;
      states.add(to);
      edges.add(`${from}>${to}`);
    }
  }
  return { states, edges };
}

function advance(machine, before, symbol) {
  const states = new Set(), edges = new Set();
  for (const from of before.states) {
    for (const [to, set] of machine.moves[from]) {
      if (!reads(set, symbol.codePointAt(0))) continue;
      states.add(to);
      edges.add(`${from}>${to}`);
    }
  }
  return closure(machine, states, edges);
}

// Where the machine is after each prefix of the word.
function run(machine) {
  const places = [closure(machine, new Set([machine.start]), new Set())];
  for (const symbol of word) places.push(advance(machine, places.at(-1), symbol));
  return places;
}

let word = [], runs = {}, position = 0, timer = null;

const visible = (symbol) => (symbol === " " ? "␣" : symbol);

function describe(machine, { states }) {
  const names = [...states].sort((a, b) => a - b).map((state) => machine.names[state]);
  if (machine.deterministic) return names[0] ?? "the dead state";
  return names.length ? `{${names.join(", ")}}` : "∅";
}

// Scrolls a picture that is wider than the page to where the machine is.
function follow(picture) {
  const state = [...picture.querySelectorAll("[data-state].now")].at(-1);
  if (!state) return;
  const { left, right } = state.getBoundingClientRect(), frame = picture.getBoundingClientRect();
  if (left < frame.left || right > frame.right) picture.scrollLeft += left - frame.left - frame.width / 2;
}

function showMachine(view) {
  const machine = machines[view.dataset.machine], places = runs[view.dataset.machine];
  if (!machine) return;
  const { states, edges } = places[position];
  for (const node of view.querySelectorAll("[data-state]")) {
    node.classList.toggle("now", states.has(Number(node.dataset.state)));
  }
  for (const edge of view.querySelectorAll("[data-from]")) {
    edge.classList.toggle("now", edges.has(`${edge.dataset.from}>${edge.dataset.to}`));
  }
  const caption = view.querySelector("figcaption");
  if (!caption) return;
  follow(view.querySelector(".picture"));
  const now = describe(machine, places[position]);
  caption.textContent = position === 0
    ? `start in ${now}`
    : `${describe(machine, places[position - 1])} on ${visible(word[position - 1])} goes to ${now}`;
}

function showVerdict() {
  const [name] = Object.keys(machines), verdict = element("verdict");
  if (name === undefined) {
    verdict.textContent = "too large to run";
  } else if (position < word.length) {
    verdict.className = "";
    verdict.textContent = `${position} of ${word.length} read`;
  } else {
    const accepted = [...runs[name][position].states].some((state) => machines[name].accepting[state]);
    verdict.className = accepted ? "accept" : "reject";
    verdict.textContent = (word.length ? "" : "ε ") + (accepted ? "accepted" : "rejected");
  }
}

function goTo(wanted) {
  position = Math.max(0, Math.min(word.length, wanted));
  document.querySelectorAll("[data-machine]").forEach(showMachine);
  showVerdict();
  const tape = element("tape");
  [...tape.children].forEach((cell, i) => {
    cell.className = i + 1 === position ? "last" : i < position ? "read" : "";
  });
  tape.scrollLeft = (tape.children[position - 1]?.offsetLeft ?? 0) - tape.clientWidth / 2;
  element("reset").disabled = element("back").disabled = position === 0;
  element("step").disabled = position === word.length;
  element("play").disabled = word.length === 0;
}

function pause() {
  clearInterval(timer);
  timer = null;
  element("play").textContent = "Play";
}

function play() {
  if (timer !== null) return pause();
  if (position === word.length) goTo(0);
  element("play").textContent = "Pause";
  timer = setInterval(() => {
    goTo(position + 1);
    if (position === word.length) pause();
  }, 900);
}

function stopAt(wanted) {
  pause();
  goTo(wanted);
}

function load() {
  const typed = element("word").value;
  word = typed === "ε" ? [] : [...typed];
  runs = Object.fromEntries(Object.entries(machines).map(([name, machine]) => [name, run(machine)]));
  element("tape").replaceChildren(...word.map((symbol, i) => {
    const cell = document.createElement("button");
    cell.textContent = visible(symbol);
    cell.tabIndex = -1;
    cell.onclick = () => stopAt(i + 1);
    return cell;
  }));
  stopAt(word.length);
}

element("word").oninput = load;
element("reset").onclick = () => stopAt(0);
element("back").onclick = () => stopAt(position - 1);
element("step").onclick = () => stopAt(position + 1);
element("play").onclick = play;
document.onkeydown = (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.target === element("word")) {
    if (event.key === "Enter") stopAt(position === word.length ? 0 : position + 1);
  } else if (event.key === "ArrowLeft" || event.key === "ArrowRight") {
    stopAt(position + (event.key === "ArrowLeft" ? -1 : 1));
  }
};
load();
