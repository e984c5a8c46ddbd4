
// `formView` as a widget, with the kernel behind it.
const PATIENCE_MS = 8000
const NO_ANSWER = "Python is not answering, so nothing here is being kept. If it is busy, wait. " +
  "If it was restarted, run this cell again: your work comes back as it was last kept."

async function render({ model, el }) {
  const wire = await model.widget_manager.get_model(model.get("wire"))
  const me = Math.random().toString(36)
  let waiting = 0, alarm
  const form = formView(el, { act, isWaiting: () => waiting })
  const setAlarm = () => { alarm = setTimeout(() => form.say(NO_ANSWER, true), PATIENCE_MS) }

  function act(action, file) {
    if (!waiting++) setAlarm()
    wire.send({ from: me, action, values: form.values(), file: file?.name }, {}, file && [file.bytes])
  }

  function hear({ to, action, view }) {
    if (to !== me) return
    clearTimeout(alarm)
    if (--waiting) setAlarm()
    form.say("")
    form.show(view, action)
  }

  // Or Jupyter takes the keys for its own commands. It heeds this on the focused element alone.
  el.addEventListener("focusin", ({ target }) => { target.dataset.lmSuppressShortcuts = "true" })
  wire.on("msg:custom", hear)
  act("show")
  return () => {
    form.stop()
    clearTimeout(alarm)
    wire.off("msg:custom", hear)
  }
}

export default { render }
