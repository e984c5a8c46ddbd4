// A form, in JupyterLab or on the site. It shows what Python sends, and tells `act` what the
// student does.
const LARGEST_UPLOAD = 10e6  // Jupyter drops its connection on a message of 10 MiB

function saveFile(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }))
  Object.assign(document.createElement("a"), { href, download: name }).click()
  setTimeout(URL.revokeObjectURL, 60000, href)
}

function formView(el, { act, isWaiting, link = () => {} }) {
  const make = (tag, parent) => parent.appendChild(document.createElement(tag))
  const form = make("form", el), page = make("fieldset", form), notice = make("div", form)
  const aside = make("p", form)
  form.className = "filtlib-form"
  notice.dataset.region = "notice"
  for (const told of [notice, aside]) told.setAttribute("role", "alert")
  page.textContent = "Loading…"
  let shown = { regions: {} }

  const isTick = box => box.type === "radio" || box.type === "checkbox"
  const allBoxes = () => [...page.querySelectorAll("[name]:not([type=file])")]

  function values() {
    const boxes = allBoxes().filter(box => !isTick(box) || box.checked)
    return Object.fromEntries(boxes.map(box => [box.name, box.value]))
  }

  function fill(values) {
    for (const box of allBoxes()) {
      if (!(box.name in values)) continue
      if (isTick(box)) box.checked = box.value === values[box.name]
      else box.value = values[box.name]
    }
  }

  function say(words, isStuck = false) {
    page.disabled = isStuck
    if (aside.textContent !== words) aside.textContent = words
  }

  // The control that has taken another's place, so that a keyboard keeps its position.
  const twinOf = (old, within) => [...within.querySelectorAll(old.tagName)].find(
    x => x.name === old.name && (old.name && !isTick(old) || old.value && x.value === old.value))

  function show(view, action) {
    if (view.page !== shown.page) {
      const hadFocus = form.contains(document.activeElement), focused = document.activeElement
      page.innerHTML = view.page
      shown.regions = { notice: shown.regions.notice }
      fill(view.values)
      for (const anchor of page.querySelectorAll("a:not([download])")) {
        anchor.target = "_blank"
        link(anchor)
      }
      if (hadFocus) (page.querySelector("[data-start]") ?? twinOf(focused, page))?.focus()
    }
    // A notice stays until the student does something.
    if (action === "tick" && !view.regions.notice) view.regions.notice = shown.regions.notice
    for (const region of form.querySelectorAll("[data-region]")) {
      const name = region.dataset.region, focused = document.activeElement, hadFocus = region.contains(focused)
      if ((view.regions[name] ?? "") === (shown.regions[name] ?? "")) continue
      region.innerHTML = view.regions[name] ?? ""
      if (hadFocus) (twinOf(focused, region) ?? region.querySelector("button"))?.focus()
    }
    shown = view
    if (view.download) {
      saveFile(view.download.name, Uint8Array.from(atob(view.download.content), x => x.charCodeAt(0)))
    }
  }

  async function upload(chooser) {
    const [file] = chooser.files
    try {
      if (file.size > LARGEST_UPLOAD) throw new Error(`it is larger than ${LARGEST_UPLOAD / 1e6} MB`)
      act(`upload ${chooser.name}`, { name: file.name, bytes: await file.arrayBuffer() })
    } catch (error) {
      say(`⚠ ${file.name} was not taken, and nothing has changed: ${error.message}`)
    }
    chooser.value = ""  // or the same file, once mended, could not be chosen again
  }

  // A dragged slider makes changes faster than Python answers, and only the last one counts.
  let held
  function typed() {
    clearTimeout(held)
    if (isWaiting()) held = setTimeout(typed, 30)
    else act("type")
  }

  form.addEventListener("input", ({ target }) => target.type === "file" || typed())
  form.addEventListener("change", ({ target }) => target.files?.length && upload(target))
  form.addEventListener("submit", event => event.preventDefault())
  // JupyterLab cancels what Enter would do, as it has a use of its own for that key.
  form.addEventListener("keydown", event => {
    if (event.key !== "Enter" || event.isComposing || event.target.matches("select, textarea")) return
    const pressed = event.target.matches("input:not([type=file], [type=checkbox])") ? form.querySelector("[type=submit]") : event.target
    event.preventDefault()
    event.stopPropagation()
    pressed?.click()
  })
  form.addEventListener("click", ({ target }) => {
    const button = target.closest("button")
    if (button) act(button.value)
  })
  const clock = setInterval(() => {
    const isInSight = () => document.visibilityState === "visible" && el.getClientRects().length
    if (shown.ticks && isInSight() && !isWaiting()) act("tick")
  }, 1000)
  return { values, fill, say, show, stop() { clearInterval(clock); clearTimeout(held) } }
}
