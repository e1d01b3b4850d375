"use strict";
// Text reaches the page through textContent alone, never as markup.
(async () => {
  const $ = (selector) => document.querySelector(selector);
  const make = (tag, className, ...children) => {
    const element = document.createElement(tag);
    if (className) element.className = className;
    element.append(...children);
    return element;
  };
  const math = (tag, ...children) => {
    const element = document.createElementNS("http://www.w3.org/1998/Math/MathML", tag);
    element.append(...children);
    return element;
  };
  const button = (text, action) => Object.assign(make("button", "", text), { type: "button", onclick: action });
  const link = (text, ...parts) =>
    Object.assign(make("a", "", text), { href: "#" + parts.map(encodeURIComponent).join("/") });
  const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

  async function load(holder) {
    if (!("packed" in holder.dataset)) return JSON.parse(holder.textContent);
    const text = atob(holder.textContent);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
  }

  const { steps, groups, values, files, listings, texts } = await load($("#data"));
  const forms = [...$("#forms").content.children];
  const ORDER = ["fail", "error", "out-of-scope", "missing-data", "accepted", "pass", "survey", "not-applicable"];
  const [MOST_CARDS, MOST_ROWS, MOST_STEPS, NEAR_LINES] = [40, 12, 200, 150];
  const badge = (status) => $("#badges").content.querySelector(`.${status}`).cloneNode(true);

  for (const group of [...groups, ...values]) {
    group.rows = group.rows.map(([subject, sides, utilisation, roots, details]) => ({
      subject: texts[subject], sides, utilisation, roots, details,
    }));
    group.words = [group.ruleset, group.id, group.clause, group.title, group.note].join(" ").toLowerCase();
  }

  function stepAt(number) {
    const [form, value, unit, subject, kind, uses, slots, notes, file, line, listing] = steps[number];
    return {
      form: forms[form], value: texts[value], unit: texts[unit], subject: texts[subject],
      fillsSlot: kind === 0, isAbsent: kind === 2, file: texts[file], line, listing,
      uses: uses.map((back) => number - back),
      slots: new Map(slots.map(([slot, back, isBare]) => [slot, { number: number - back, isBare }])),
      notes: notes.map((note) => texts[note]),
    };
  }

  // The working

  function figure(step, isBare = false, tightness = 0) {
    const isNumber = /^[−\d]/.test(step.value);
    const parts = [math(isNumber ? "mn" : "mtext", step.value)];
    if (step.unit && !isBare) {
      parts.push(math("mtext", step.unit));
      parts[1].classList.add("u");
    }
    if ((tightness && step.value[0] === "−") || (tightness > 1 && (parts[1] || step.value.includes("e")))) {
      return math("mrow", math("mtext", "("), ...parts, math("mtext", ")"));
    }
    return math("mrow", ...parts);
  }

  function formulaOf(step, withNumbers) {
    const formula = step.form.children[1].cloneNode(true);
    let hasNumbers = false;
    for (const slot of formula.querySelectorAll("[data-slot]")) {
      const filling = step.slots.get(Number(slot.dataset.slot));
      if (!filling) continue;
      const used = stepAt(filling.number);
      slot.dataset.step = filling.number;
      if (!withNumbers) {
        slot.tabIndex = 0;
        slot.setAttribute("role", "link");
      } else if (used.fillsSlot) {
        const shown = figure(used, filling.isBare, Number(slot.dataset.tight));
        slot.replaceChildren(slot.localName === "span" ? math("math", shown) : shown);
        hasNumbers ||= /^[−\d]/.test(used.value);
      }
    }
    const isOneSymbol = formula.querySelector(":scope > math:only-of-type > [data-step]:only-child");
    return withNumbers && (!hasNumbers || isOneSymbol) ? null : formula;
  }

  function sourceLink(file, line) {
    return Object.hasOwn(files, file) ? link(`${file}:${line}`, "file", file, line) : `${file}:${line}`;
  }

  function listingTable([headings, ...rows]) {
    const cell = (text, column) => {
      const place = column === headings.length - 1 && texts[text].match(/^(.*):(\d+)$/);
      return make("td", "", place ? sourceLink(place[1], place[2]) : texts[text]);
    };
    const fold = make("details", "scrolls notes", make("summary", "", `From ${rows.length} entries`));
    fold.addEventListener("toggle", () => fold.append(make(
      "table", "", make("tr", "", ...headings.map((text) => make("th", "", texts[text]))),
      ...rows.map((row) => make("tr", "", ...row.map(cell))),
    )), { once: true });
    return fold;
  }

  function stepLine(number, depth, subject) {
    const step = stepAt(number);
    const { role, title, clause } = step.form.dataset;
    const isTruth = Boolean(role) || step.value === "yes" || step.value === "no";
    const hasFormula = step.form.children[1].hasChildNodes();
    const parts = [
      step.form.children[0].hasChildNodes() && step.form.children[0].cloneNode(true),
      hasFormula && formulaOf(step, false),
      hasFormula && formulaOf(step, true),
      make("span", step.isAbsent ? "outcome absent" : "outcome", math("math", figure(step))),
    ].filter(Boolean).filter((part, i, all) => i === all.length - 1 || part.textContent !== all.at(-1).textContent);
    const equation = make("div", "equation");
    if (role) equation.append(make("b", "role", role));
    parts.forEach((part, i) => {
      const sign = !i ? "" : !isTruth || !hasFormula ? "=" : i === 1 && !role && parts.length > 2 ? ":" : "⇒";
      equation.append(make("span", "term", ...(sign ? [make("span", "sign", sign)] : []), part), " ");
    });
    const notes = make("div", "notes");
    const elsewhere = step.subject && !subject.split(" in ").includes(step.subject) && step.subject !== subject;
    const about = [title, elsewhere && `of ${step.subject}`, "empirical" in step.form.dataset && "empirical"];
    for (const note of [...about, ...step.notes].filter(Boolean)) notes.append(make("span", "", note));
    const origin = step.file ? sourceLink(step.file, step.line) : clause;
    const line = make("li", "step", make("div", hasFormula ? "" : "given", equation, notes), make("span", "origin", origin));
    if (step.listing) line.append(listingTable(listings[step.listing]));
    line.style.setProperty("--depth", Math.min(depth, 6));
    line.dataset.number = number;
    line.tabIndex = -1;
    return line;
  }

  function working(row) {
    const order = new Map();
    const visit = (number, depth) => {
      if (order.has(number)) return;
      order.set(number, depth);
      for (const back of steps[number][5]) visit(number - back, depth + 1);
    };
    row.roots.forEach((root) => visit(root, 0));
    const waiting = [...order];
    const list = make("ol", "working");
    const more = button("", () => extend(MOST_STEPS * 5));
    const extend = (count) => {
      list.append(...waiting.splice(0, count).map(([number, depth]) => stepLine(number, depth, row.subject)));
      more.textContent = `Show more of ${counted(order.size, "step")}`;
      more.hidden = !waiting.length;
    };
    const follow = (event) => {
      const target = event.target.closest("[data-step]")?.dataset.step;
      if (target === undefined || (event.key && event.key !== "Enter")) return;
      extend(waiting.findIndex(([number]) => number === Number(target)) + 1);
      const line = list.querySelector(`[data-number="${target}"]`);
      list.querySelector(".followed")?.classList.remove("followed");
      line.classList.add("followed");
      line.focus({ preventScroll: true });
      line.scrollIntoView({ block: "nearest" });
      line.querySelector(".origin a")?.click();
    };
    list.addEventListener("click", follow);
    list.addEventListener("keydown", follow);
    extend(MOST_STEPS);
    return [list, more];
  }

  // Cards: one rule's results of one status

  const addressOf = (group, row) => [group.status === "value" ? "value" : "result", group.ruleset, group.id, row.subject];
  const sidesOf = (row) => row.sides.map((text) => texts[text]);

  function shareOf(row) {
    const share = make("span", "share", sidesOf(row)[3]);
    if (row.utilisation !== null) share.style.setProperty("--used", `${Math.min(100, row.utilisation * 100)}%`);
    return share;
  }

  function memberTable(group, rows, choose) {
    const isValue = group.status === "value";
    const headings = isValue ? ["Member", "Value"] : ["Member", "Actual", "", "Required", "Utilisation"];
    const body = make("tbody");
    const more = button("", () => extend(500));
    const extend = (count) => {
      for (const row of rows.slice(body.rows.length, body.rows.length + count)) {
        const name = link(row.subject || "The vessel", ...addressOf(group, row));
        name.onclick = (event) => {
          if (event.ctrlKey || event.metaKey) return;
          event.preventDefault();
          history.replaceState(null, "", name.href);
          choose(row);
        };
        const cells = [name, ...sidesOf(row)].slice(0, headings.length);
        body.append(Object.assign(make("tr", "", ...cells.map((cell) => make("td", "", cell))), { row }));
      }
      more.textContent = `Show more of ${rows.length.toLocaleString("en")}`;
      more.hidden = body.rows.length === rows.length;
    };
    extend(MOST_ROWS);
    const head = make("thead", "", make("tr", "", ...headings.map((text) => make("th", "", text))));
    return [make("div", "members", make("table", "", head, body)), more];
  }

  function card(group, rows) {
    const [worst] = rows;
    const names = worst.subject + (rows.length > 1 ? ` and ${(rows.length - 1).toLocaleString("en")} more` : "");
    const name = make("span", "", make("span", "clause", group.clause), " ", group.title);
    const about = [group.advisory && "Advisory", severalRulesets && group.ruleset, names].filter(Boolean);
    const isValue = group.status === "value";
    const summary = make(
      "summary", "line", isValue ? make("code", "", group.id) : badge(group.status),
      make("span", "what", name, make("span", "quiet", about.join(" · "))),
      make("span", "figures", isValue && rows.length > 1 ? counted(rows.length, "value") : sidesOf(worst).slice(0, 3).join(" ")),
      shareOf(worst),
    );
    const element = make("details", `card${isValue ? " of-value" : ""}`, summary);
    Object.assign(element.dataset, { status: group.status, rule: group.id });
    const worked = make("div", "worked");
    element.choose = (row) => {
      if (!worked.parentNode) {
        const table = rows.length > 1 ? memberTable(group, rows, element.choose) : [];
        element.append(make("div", "inside", ...(group.note ? [make("p", "", group.note)] : []), ...table, worked));
      }
      element.querySelectorAll(".members tbody tr").forEach((tr) => tr.classList.toggle("chosen", tr.row === row));
      const heading = make("h4", "", row.subject ? `Working for ${row.subject}` : "Working");
      const own = make("p", "quiet", `${group.ruleset} `, make("code", "", group.id), " · ");
      own.append(link("Permanent link", ...addressOf(group, row)));
      const details = make("ul", "details", ...row.details.map((text) => make("li", "", texts[text])));
      worked.replaceChildren(heading, own, details, ...working(row));
    };
    summary.addEventListener("click", () => worked.parentNode || element.choose(worst));
    element.addEventListener("toggle", () => element.open && !worked.parentNode && element.choose(worst));
    group.card = element;
    return element;
  }

  function fill(list, entries, most) {
    const cards = entries.slice(0, most).map(([group, rows]) => card(group, rows));
    const more = button(`Show all ${entries.length}`, () =>
      more.replaceWith(...entries.slice(most).map(([group, rows]) => card(group, rows))));
    list.replaceChildren(...cards, ...(entries.length > most ? [more] : []));
  }

  // Filters

  const rulesets = [...new Set([...groups, ...values].map((group) => group.ruleset))];
  const severalRulesets = rulesets.length > 1;
  const members = new Set(groups.flatMap((group) => group.rows.map((row) => row.subject)));
  const filters = $("#filters");
  let status = "";

  function matching(group, words, member) {
    const others = words.filter((word) => !group.words.includes(word));
    if (!others.length && !member) return group.rows;
    const isExact = members.has(member);
    const lower = member.toLowerCase();
    return group.rows.filter((row) => {
      row.words ??= [row.subject, ...row.details.map((text) => texts[text])].join(" ").toLowerCase();
      const isMember = isExact ? row.subject === member || row.subject.split(" in ").includes(member)
        : row.subject.toLowerCase().includes(lower);
      return (!member || isMember) && others.every((word) => row.words.includes(word));
    });
  }

  function filter(most = MOST_CARDS) {
    const { search, member, ruleset, order } = filters.elements;
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const hasStatus = (group) => (status === "advisory" ? group.advisory && group.status !== "not-applicable"
      : status ? group.status === status && (!group.advisory || status === "not-applicable")
        : group.status !== "not-applicable");
    const entries = groups
      .filter((group) => hasStatus(group) && (!ruleset.value || group.ruleset === ruleset.value))
      .map((group) => [group, matching(group, words, member.value.trim())])
      .filter(([, rows]) => rows.length);
    const used = ([, rows]) => rows[0].utilisation ?? -1;
    const rank = ([group]) => ORDER.indexOf(group.status) + ORDER.length * group.advisory;
    if (order.value !== "clause") entries.sort((a, b) => used(b) - used(a));
    if (order.value === "status") entries.sort((a, b) => rank(a) - rank(b));
    fill($("#result-list"), entries, most);
    const count = entries.reduce((sum, [, rows]) => sum + rows.length, 0);
    const advisory = entries.reduce((sum, [group, rows]) => sum + rows.length * group.advisory, 0);
    $("#shown").textContent = status === "not-applicable"
      ? `${counted(count, "rule")} applied to nothing; each shows why, for one member.`
      : `${counted(count, "result")}${advisory ? `, ${advisory.toLocaleString("en")} of them advisory` : ""}.`;
    for (const chip of filters.querySelectorAll("[data-status]")) {
      chip.setAttribute("aria-pressed", chip.dataset.status === status);
    }
  }

  // Addresses

  function showSource(file, line) {
    const lines = files[file];
    const code = $("#source .code");
    const [first, last] = lines.length > 2000 ? [Math.max(1, line - NEAR_LINES), line + NEAR_LINES] : [1, Infinity];
    code.replaceChildren();
    lines.forEach((text, i) => {
      if ((i + 1 >= first && i < last) || !i) {
        code.append(make(i + 1 === line ? "mark" : "div", "", make("span", "", String(i + 1)), text));
      }
    });
    $("#source-name").textContent = `${file}, line ${line}`;
    if (!$("#source").open) $("#source").showModal();
    code.querySelector("mark")?.scrollIntoView({ block: "center" });
  }

  function go(hash) {
    let parts;
    try {
      parts = hash.slice(1).split("/").map(decodeURIComponent);
    } catch {
      return;
    }
    const [kind, ruleset, id, subject] = parts;
    if (kind === "file") return Object.hasOwn(files, ruleset) && showSource(ruleset, Number(id) || 1);
    const named = (kind === "value" ? values : groups).filter((group) => group.ruleset === ruleset && group.id === id);
    const group = named.find((each) => each.rows.some((row) => row.subject === subject)) ?? named[0];
    if (!group) return document.getElementById(kind)?.setAttribute("open", "");
    if (kind === "value") fill($("#value-list"), values.map((each) => [each, each.rows]), Infinity);
    else {
      filters.reset();
      status = group.status === "not-applicable" ? group.status : "";
      filter(Infinity);
    }
    group.card.choose(group.rows.find((row) => row.subject === subject) ?? group.rows[0]);
    group.card.open = true;
    group.card.scrollIntoView();
  }

  if (filters) {
    filters.elements.ruleset.append(...rulesets.map((name) => new Option(name, name)));
    $("#members").append(...[...members].filter(Boolean).slice(0, 1000).map((name) => new Option(name)));
    filters.addEventListener("input", () => filter());
    filters.addEventListener("submit", (event) => event.preventDefault());
    filters.addEventListener("click", (event) => {
      const chip = event.target.closest("[data-status]");
      if (!chip) return;
      status = chip.dataset.status;
      filter();
    });
    filter();
  }
  if (values.length) fill($("#value-list"), values.map((group) => [group, group.rows]), filters ? 12 : Infinity);
  for (const name of document.querySelectorAll("[data-file]")) {
    if (Object.hasOwn(files, name.dataset.file)) name.replaceChildren(link(name.dataset.file, "file", name.dataset.file, 1));
  }
  document.addEventListener("click", (event) => {
    const hash = event.target.closest("a")?.hash ?? "";
    // A source opens over the page, and leaves the address of the result as it is.
    if (hash.startsWith("#file/")) event.preventDefault();
    else if (hash !== location.hash || !hash || event.defaultPrevented) return;
    go(hash);
  });
  $("#source").addEventListener("click", (event) => event.target === $("#source") && $("#source").close());
  addEventListener("hashchange", () => go(location.hash));
  addEventListener("beforeprint", () => document.querySelectorAll("details.part").forEach((part) => (part.open = true)));
  go(location.hash);
  document.body.dataset.ready = "true";
})();
