// Every string comes from `book`, and is shown as text: none is ever evaluated.
#let book = json(bytes(sys.inputs.book))
#let (ink, quiet, rule, wash) = (rgb("#1b2430"), rgb("#566170"), rgb("#d0d6de"), rgb("#f4f6f9"))
#let kind = if book.verdict == none { "Calculation sheet" } else { "Calculation book" }
#let tones = (
  fail: ("#b3261e", "✕"), error: ("#b3261e", "!"), pass: ("#1b6e3c", "✓"),
  accepted: ("#1f4f8f", "≈"), survey: ("#1f4f8f", "□"), incomplete: ("#855300", "?"),
  missing-data: ("#855300", "?"), out-of-scope: ("#855300", "△"),
)
#let badge(status) = box(text(fill: rgb(tones.at(status).at(0)), weight: "bold")[
  #tones.at(status).at(1) #book.words.at(status)
])
#let small(body) = text(size: 7pt, fill: quiet, body)
// A long field or fingerprint has no space at which to break.
#let code(name) = text(font: "DejaVu Sans Mono", size: 7pt, name.split(".").map(box).join("."))
#let several = book.rulesets.len() > 1

#set document(title: kind + ": " + book.vessel, date: none)
#set text(font: "DejaVu Sans", size: 8.3pt, fill: ink, lang: "en")
#set page(paper: "a4", margin: (x: 18mm, top: 22mm, bottom: 20mm),
  header: context if counter(page).get().first() > 1 {
    small[#book.vessel #h(1fr) #kind #if book.verdict != none [· #badge(book.verdict)]]
    v(-4pt)
    line(length: 100%, stroke: .4pt + rule)
  },
  footer: context small[
    rulekit #book.version, which no classification society has approved #h(1fr)
    Page #counter(page).display("1 of 1", both: true)
  ],
)
#set heading(numbering: (..n) => if n.pos().len() <= 2 { numbering("1.1", ..n) })
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 1): set block(above: 20pt, below: 10pt)
#show heading.where(level: 2): set text(size: 10pt)
#show heading.where(level: 2): set block(above: 14pt, below: 8pt)
// A word that is longer than a fingerprint may break anywhere.
#show regex("\\S{65,}"): word => word.text.clusters().chunks(8).map(part => box(part.join())).join()
#set table(stroke: (x, y) => (bottom: .4pt + rule), inset: (x: 4pt, y: 3.5pt))
#set table.cell(breakable: false)
#show math.equation: set text(font: ("New Computer Modern Math", "DejaVu Sans"), size: 9.8pt)

#let set-box(part) = {
  let (form, ..rest) = part
  let first = rest.first()
  if form == "row" { rest.map(set-box).join() }
  else if form == "fraction" { math.display(math.frac(..rest.map(set-box))) }
  else if form == "root" { math.sqrt(set-box(first)) }
  else if form == "power" { math.attach(set-box(first), tr: set-box(rest.last())) }
  else if form == "fence" { math.lr(symbol(first) + set-box(rest.last()) + symbol(rest.at(1))) }
  else if form == "sign" { math.class("binary", symbol(first)) }
  else if form == "word" { math.class("relation", text(fill: quiet, first)) }
  else if form == "mark" { math.class(if first == "," { "punctuation" } else { "normal" }, symbol(first)) }
  else if form == "unit" { h(.2em) + math.class("normal", math.upright(text(first))) }
  else if form == "name" {
    let base = if rest.at(2) { first.clusters().map(symbol).join() } else { math.upright(text(first)) }
    math.class("normal", if rest.at(1) == "" { base } else { math.attach(base, br: math.upright(text(rest.at(1)))) })
  } else { math.class("normal", math.upright(text(first))) }
}

#let step(entry) = if "rest" in entry { pad(left: 60pt, small(entry.rest)) } else if "listing" in entry {
  let (headings, ..rows) = entry.listing
  set text(size: 6.5pt)
  pad(left: 40pt, table(
    columns: headings.len(), align: (x, y) => if x == 0 { left } else { right }, inset: (x: 4pt, y: 2pt),
    table.header(..headings.map(strong)), ..rows.flatten(),
  ))
} else {
  let mark = label("step-" + str(entry.number))
  let sign = if entry.is_truth { sym.arrow.r.double } else { sym.eq }
  let parts = entry.parts.map(set-box)
  if entry.is_truth and entry.role == "" and parts.len() > 2 {
    parts = (parts.at(0) + math.class("relation", sym.colon) + parts.at(1), ..parts.slice(2))
  }
  let formula = math.equation(parts.join(math.class("relation", sign)))
  let notes = if entry.notes != "" { small(entry.notes) }
  block(above: 7pt, below: 7pt, breakable: false, grid(
    columns: (24pt + entry.depth * 7pt, 1fr, 78pt), column-gutter: 4pt, align: (left, left, right),
    if entry.is_new [#small[(#entry.number)]#metadata(none)#mark],
    {
      set par(leading: 5pt)
      set text(top-edge: "bounds", bottom-edge: "bounds")
      if entry.role != "" { strong(entry.role) + h(5pt) }
      formula
      if notes != none { if parts.len() > 2 { linebreak() } else { h(8pt) } + notes }
    },
    if entry.is_new { small(entry.origin) } else { link(mark, small[see (#entry.number)]) },
  ))
}

#let cite(entry) = [#if several { small(entry.ruleset) } *#entry.clause* #entry.title]
#let mark-of(entry) = label("calculation-" + str(entry.number))
#let results(entries, reasons: false) = table(
  columns: (70pt, 1fr, auto, auto, auto), align: (left, left, right, right, right),
  table.header[*Status*][*Rule*][*Figures*][*Used*][*Page*],
  ..entries.map(entry => (
    text(size: 7pt, badge(entry.status)),
    {
      let about = (entry.names, if reasons { entry.reason } else { "" }).filter(each => each != "")
      cite(entry) + if about.len() > 0 { linebreak() + small(about.join(": ")) }
    },
    entry.figures, entry.share,
    context link(mark-of(entry), str(locate(mark-of(entry)).page())),
  )).flatten(),
)
#let pairs(rows, as-code: false) = table(
  columns: (2fr, 4fr), ..rows.map(((name, about)) => (if as-code { code(name) } else { name }, about)).flatten(),
)
#let part(title, entries, body) = [
  #heading(level: 2, title)
  #if entries.len() == 0 [None.] else { body(entries) }
]
#let run-in(entries) = text(size: 7pt, grid(columns: (1fr, 1fr), column-gutter: 12pt, row-gutter: 4.5pt, ..entries))

#small(text(size: 9pt, tracking: 1pt, upper(kind)))
#block(above: 10pt, below: 12pt, text(size: 24pt, weight: "bold", book.vessel))
#book.particulars.map(((name, value)) => box[#text(fill: quiet, name) #value]).join(h(12pt, weak: true) + " ")

#if book.verdict != none {
  let tone = rgb(tones.at(book.verdict).at(0))
  block(width: 100%, above: 14pt, inset: 10pt, fill: tone.lighten(92%), stroke: (left: 4pt + tone),
    grid(columns: 2, gutter: 14pt, align: horizon, text(size: 17pt, upper(badge(book.verdict))), book.headline))
}
#v(6pt)
#table(columns: (auto, 1fr), ..book.rulesets.map(each => (
  code(each.label), [#each.title \ #small[SHA-256] #code(each.sha256)],
)).flatten())
#outline(depth: 1, title: text(size: 11pt)[Contents])
#v(1fr)
#block(breakable: false)[
  #table(
    columns: (60pt, 2fr, 2fr, 1fr), rows: (auto, 30pt), align: horizon, stroke: .5pt + quiet,
    [], [*Name*], [*Signature*], [*Date*],
    ..([Prepared], [Checked], [Approved]).map(role => (role, [], [], [])).flatten(),
  )
  #if book.verdict != none { small[A pass is not class approval. It holds only for what the vessel file describes and the rulesets cover.] }
]
#pagebreak()

= Rulesets
#for each in book.rulesets [
  == #each.title
  #code(each.label), #each.why.

  #if each.notice != "" { block(inset: 6pt, width: 100%, fill: rgb("#fdf7ea"), each.notice) }
  #if each.not_covered != "" [*Not covered:* #each.not_covered.]

  #if each.source != "" { small[Source: #each.source] }
]

= What needs attention
#if book.attention.len() > 0 { results(book.attention, reasons: true) }
#part("Missing data, by where to add it", book.missing, pairs)
#part("Warnings", book.warnings, entries => list(..entries))

#if book.pictures.len() > 0 [
  = Figures
  #for (number, ((title, caption, share), svg)) in book.pictures.zip(book.svgs).enumerate(start: 1) {
    block(breakable: false, below: 16pt)[
      #image(bytes(svg), format: "svg", alt: title, width: share * 100%)
      *Figure #number: #title.* #small(caption)
    ]
  }
]

#if book.summary.len() > 0 [
  = Results
  #results(book.summary)

  #pagebreak(weak: true)
  = Calculations
  Each rule is worked for its worst member, and the others follow in a table. A step is worked once; after that, its number refers to it.
  #let last = none
  #for entry in book.calculations {
    let chapter = (if several { entry.ruleset } else { "" }, entry.chapter).filter(each => each != "").join(": ")
    if chapter != last and chapter != none { heading(level: 2, chapter) }
    last = chapter
    [#block(width: 100%, above: 14pt, inset: 5pt, fill: wash, sticky: true, breakable: false, grid(
      columns: (1fr, auto), gutter: 8pt,
      [*#entry.clause* #entry.title#if entry.subject != "" [: #entry.subject]],
      [#entry.figures #h(5pt) #entry.share #h(5pt) #badge(entry.status)],
    ))#mark-of(entry)]
    block(sticky: true, small((entry.note, ..entry.details).filter(each => each != "").map(each => each.trim(".")).join(". ") + "."))
    entry.lines.map(step).join()
    if entry.members.len() > 0 {
      set text(size: 7pt)
      table(
        columns: (2fr, 3fr, auto, auto, auto), align: (left, left, left, right, right),
        table.header[*Member*][*Inputs that differ*][*Line*][*Figures*][*Used*], ..entry.members.flatten(),
      )
    }
  }
]

#if book.values.len() > 0 [
  = Values
  #for entry in book.values {
    let (subject, value, remark) = entry.rows.first()
    block(width: 100%, above: 12pt, inset: 5pt, fill: wash, sticky: true, breakable: false, grid(
      columns: (1fr, auto), gutter: 8pt,
      [#code(entry.symbol) *#entry.clause* #entry.title#if subject != "" [: #subject] #small(remark)], strong(value),
    ))
    if entry.note != "" { block(sticky: true, small(entry.note)) }
    entry.lines.map(step).join()
    if entry.rows.len() > 1 {
      set text(size: 7pt)
      table(columns: (2fr, auto, 3fr), align: (left, right, left), ..entry.rows.flatten())
    }
  }
]

= What this rests on
#part("Assumed inputs", book.assumed, pairs.with(as-code: true))
#part("Defaults used", book.defaults, pairs.with(as-code: true))
#for (title, rules) in book.untrusted { part(title, rules, run-in) }
#if book.verdict != none [
  #part("Recorded acceptances", book.accepted, pairs)
  #part("Members that no rule checked", book.unchecked, run-in)
  #part("Rules that lack data", book.lacking, entries => run-in(entries.map(each => [
    #cite(each)#if each.names != "" [ (#each.names)]])))
  #part("Rules that apply to nothing here", book.inapplicable, run-in)

  = For the surveyor to confirm
  #if book.surveys.len() == 0 [These rulesets leave nothing to survey on this vessel.] else {
    table(columns: (18pt, 1fr, 90pt), table.header[][*Item*][*Initials and date*], ..book.surveys.map(entry => (
      square(size: 8pt, stroke: .6pt),
      {
        let about = (entry.names, entry.note).filter(each => each != "")
        cite(entry) + if about.len() > 0 { linebreak() + small(about.join(": ")) }
      },
      [],
    )).flatten())
  }
]

= Input files
#table(columns: (1fr, auto), table.header[*File*][*SHA-256*], ..book.files.map(((path, print)) => (path, code(print))).flatten())
