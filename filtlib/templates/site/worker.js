// Starts Python, and passes the page's requests to filtlib/in_browser.py.
const KEPT = "filtlib-python " + new URL(".", location).pathname

// The large files have their version in their names, so each is downloaded once.
async function bytesOf(address) {
  const store = await self.caches?.open(KEPT).catch(() => null)
  const kept = await store?.match(address)
  if (kept) return kept.arrayBuffer()
  const response = await fetch(address)
  if (!response.ok) throw new Error(`${address} could not be downloaded (${response.status})`)
  const bytes = await response.arrayBuffer()
  store?.put(address, new Response(bytes)).catch(() => {})
  return bytes
}

async function forgetAllBut(addresses) {
  const store = await caches.open(KEPT)
  for (const { url } of await store.keys()) if (!addresses.includes(url)) await store.delete(url)
}

// Everything is used from its bytes, as some servers name neither modules nor WebAssembly rightly.
const addressOf = (bytes, type) => URL.createObjectURL(new Blob([bytes], { type }))
const moduleAt = async address => import(addressOf(await bytesOf(address), "text/javascript"))

async function filesOf(address) {
  const stream = new Blob([await bytesOf(address)]).stream().pipeThrough(new DecompressionStream("gzip"))
  const tar = new Uint8Array(await new Response(stream).arrayBuffer()), files = new Map()
  const decoder = new TextDecoder()
  for (let at = 0; tar[at];) {
    const field = (start, size) => decoder.decode(tar.subarray(at + start, at + start + size)).split("\0")[0]
    const size = parseInt(field(124, 12), 8), name = [field(345, 155), field(0, 100)].filter(Boolean)
    files.set(name.join("/"), tar.subarray(at + 512, at + 512 + size))
    at += 512 + Math.ceil(size / 512) * 512
  }
  return files
}

function unpack(files, { FS }) {
  const folders = new Set()
  for (const [name, content] of files) {
    const path = `/packages/${name}`, folder = path.slice(0, path.lastIndexOf("/"))
    if (!folders.has(folder)) FS.mkdirTree(folder)
    folders.add(folder)
    FS.writeFile(path, content, { canOwn: true })
  }
}

async function start({ loader, glue, wasm, library, packages, laboratory }, abi) {
  const [{ loadPyodide }, { default: createPyodideModule }, module, standard, files] = await Promise.all([
    moduleAt(loader), moduleAt(glue), bytesOf(wasm).then(WebAssembly.compile), bytesOf(library), filesOf(packages),
  ])
  const download = self.fetch
  self.fetch = (address, ...more) => `${address}`.endsWith(".wasm") ? Promise.resolve(new Response()) : download(address, ...more)
  const refused = new Promise((_, refuse) => {
    WebAssembly.instantiateStreaming = (_, imports) =>
      WebAssembly.instantiate(module, imports).then(instance => ({ instance, module }), refuse)
  })
  const pyodide = await Promise.race([refused, loadPyodide({
    createPyodideModule, indexURL: new URL(".", wasm).href, stdLibURL: addressOf(standard),
    lockFileContents: { info: { abi_version: abi }, packages: {} },
  })])
  unpack(files, pyodide)
  pyodide.runPython(`import gc, sys
gc.set_threshold(100_000)  # importing makes many objects and no garbage
sys.dont_write_bytecode = True
sys.path.insert(0, "/packages")`)
  forgetAllBut([loader, glue, wasm, library, packages, laboratory]).catch(() => {})
  return { pyodide, ours: pyodide.pyimport("filtlib.in_browser") }
}

// What only the workbench and the rigs need: more packages, and a folder that the browser keeps.
async function openLaboratory({ pyodide, ours }, address) {
  unpack(await filesOf(address), pyodide)
  const { FS } = pyodide, folder = ours.open_laboratory()
  FS.mount(FS.filesystems.IDBFS, {}, folder)
  return isFromStore => new Promise(resolve => FS.syncfs(isFromStore, error => resolve(!error))).catch(() => false)
}

let started, opened, isUnkept = false
onmessage = async ({ data: { number, files, abi, keepsFiles, request } }) => {
  try {
    const python = await (started ??= start(files, abi))
    if (!keepsFiles) return postMessage({ number, reply: python.ours.answer(request) })
    const sync = opened ??= await openLaboratory(python, files.laboratory)
    // Another tab may have changed the files. But what could not be stored must not be undone.
    if (!isUnkept) await sync(true)
    const reply = python.ours.answer(request)
    isUnkept = !await sync(false)
    postMessage({ number, reply, isUnkept })
  } catch (error) {
    postMessage({ number, error: `${error?.message ?? error}` })
  }
}
