// Exercises, drills and mock exams. Each shows at once, as the build wrote it.
const LOADING = "Python is still loading. This will be done as soon as it is ready."
const NOT_KEPT = "This browser will not keep your work once you leave the page."

function failure(error) {
  console.error(error)
  return `⚠ This could not be done: ${error.message.trim().split("\n").at(-1)}`
}

const inBase64 = bytes => new Promise((resolve, reject) => {
  const reader = new FileReader()
  reader.onload = () => resolve(reader.result.split(",")[1] ?? "")
  reader.onerror = () => reject(reader.error)
  reader.readAsDataURL(new Blob([bytes]))
})

function liveForm(el, python, number) {
  const { first, ...call } = JSON.parse(el.dataset.live), early = new Map(), touched = new Set()
  const link = anchor => { anchor.href = anchor.getAttribute("href").replace(/\.ipynb\b/, ".html") }
  let waiting = 0, isAwake = false, waking
  const form = formView(el, { act, isWaiting: () => waiting, link })

  async function send(action, file, values = form.values()) {
    waiting++
    const slow = setTimeout(() => form.say("Working…"), 400)
    try {
      const request = async () => ({ ask: "act", form: `${number}`, ...call, action, values,
        file: file && [file.name, await inBase64(file.bytes)] })
      const { result, isUnkept } = await python.askWithProgress(request())
      form.show(result, action)
      form.say(unkeptProgress || isUnkept ? NOT_KEPT : "")
      return result
    } catch (error) {
      form.say(failure(error))
    } finally {
      clearTimeout(slow)
      waiting--
    }
  }

  // What was kept comes back, under what has been typed since the page opened.
  async function restore() {
    await python.ready
    const view = await send("show")
    isAwake = true
    if (!view) return
    if (view.page !== first.page) {
      // A file means the same whatever was there before, and the earlier one must not pass for it.
      const done = [...early.values()], upload = done.findLastIndex(([, file]) => file)
      if (upload >= 0) for (const [action, file] of done.slice(upload)) send(action, file)
      else if (early.size) form.say("Your earlier work is back, so what you did just now was not used.")
      return
    }
    form.fill(Object.fromEntries(Object.entries(view.values).filter(([name]) => !touched.has(name))))
    const values = form.values()
    for (const [action, file, typed] of early.values()) send(action, file, { ...values, ...typed })
  }

  function act(action, file) {
    if (isAwake) return send(action, file)
    // An impatient second Check is the same check. A rig's second reading is another reading.
    const key = call.keepsFiles && action !== "type" ? Symbol() : action
    const typed = Object.entries(form.values()).filter(([name]) => touched.has(name))
    early.delete(key)
    early.set(key, [action, file, Object.fromEntries(typed)])
    if (action !== "type" && !python.isReady) form.say(LOADING)
    wake()
  }

  const wake = () => waking ??= restore().catch(() => {})
  el.addEventListener("input", ({ target }) => touched.add(target.name), true)
  // While the first answer is being typed, Python gets ready to explain a wrong one.
  el.addEventListener("focusin", async () => {
    await wake()
    if (isAwake && !call.keepsFiles) python.warming ??= python.askWithProgress({ ask: "warm" }).catch(console.error)
  })
  form.show(first)
  addEventListener("filtlib-loaded", async () => isAwake && form.fill((await send("show"))?.values ?? {}))
  return wake
}

function progressButtons(el, python) {
  const said = el.querySelector("[role=status]"), chooser = el.querySelector("input")
  el.querySelector("[value=save]").onclick = () => {
    const text = storedProgress()
    said.textContent = text ? "" : "There is nothing to save yet."
    if (text) saveFile(SITE.progressFile, text)
  }
  el.querySelector("[value=load]").onclick = () => chooser.click()
  chooser.onchange = async () => {
    const [file] = chooser.files
    said.textContent = python.isReady ? "" : LOADING
    try {
      // Python refuses what is too large, and needs only just too much to do so.
      const content = await file.slice(0, SITE.largestProgress + 1).text()
      await python.ready
      said.textContent = (await python.askWithProgress({ ask: "load", name: file.name, content })).result
      dispatchEvent(new Event("filtlib-loaded"))
    } catch (error) {
      said.textContent = failure(error)
    }
    chooser.value = ""
  }
  return () => {}
}
