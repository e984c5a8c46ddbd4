// The page's line to Python, and the progress that the browser keeps for it.
const PROGRESS = "filtlib-progress"
let unkeptProgress = null

function storedProgress() {
  try {
    return unkeptProgress ?? localStorage.getItem(PROGRESS)
  } catch {
    return null
  }
}

function storeProgress(text) {
  try {
    localStorage.setItem(PROGRESS, text)
    unkeptProgress = null
  } catch {
    unkeptProgress = text
  }
}

function startPython(notebook) {
  const files = Object.fromEntries(Object.entries(SITE.python).map(([name, path]) => [name, here(path)]))
  const replies = new Map()
  let worker, count = 0, line = Promise.resolve()

  function ask({ keepsFiles, ...request }) {
    return new Promise((resolve, reject) => {
      replies.set(++count, ({ reply, error, isUnkept }) =>
        error ? reject(new Error(error)) : resolve({ ...JSON.parse(reply), isUnkept }))
      worker.postMessage({ number: count, files, abi: SITE.abi, keepsFiles, request: JSON.stringify(request) })
    })
  }

  // One at a time, in this tab and among tabs, since each reads the progress and then writes it.
  // A request that is still being prepared comes as a promise, so that it keeps its place in line.
  function askWithProgress(request) {
    async function alone() {
      const prepared = await request, progress = storedProgress(), reply = await ask({ ...prepared, progress })
      if (reply.progress !== progress && reply.progress) storeProgress(reply.progress)
      return reply
    }
    let isGranted = false
    const locked = () => navigator.locks.request(PROGRESS, () => { isGranted = true; return alone() })
    const asked = line.then(locked).catch(error => isGranted ? Promise.reject(error) : alone())
    line = asked.catch(() => {})
    return asked
  }

  const ready = new Promise((resolve, reject) => {
    worker = new Worker(here("worker.js"), { type: "module" })
    worker.onerror = event => reject(new Error(event.message ?? "its worker did not start"))
    worker.onmessage = ({ data }) => {
      replies.get(data.number)(data)
      replies.delete(data.number)
    }
    ask({ ask: "start", packages: SITE.packages, notebook }).then(resolve, reject)
  })
  return { ready, ask, askWithProgress }
}
