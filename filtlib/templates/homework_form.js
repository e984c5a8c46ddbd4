const [whose, answers, sheet, notice, sitter] =
  ["whose", "answers", "sheet", "notice", "sitter"].map(id => document.getElementById(id))
let student
const shelf = () => `filtlib ${settings.assignment} ${student}`
const boxes = () => [...sheet.querySelectorAll("[name]")]

function typed() {
  const found = Object.fromEntries(boxes().map(box => [box.name, ""]))
  for (const box of boxes()) if (box.type !== "radio" || box.checked) found[box.name] = box.value
  return found
}

function usingStorage(use) {
  try {
    use()
  } catch {
    notice.textContent = "⚠ This browser cannot keep your answers. Save them before you close the page."
  }
}

function restore() {
  usingStorage(() => {
    const kept = JSON.parse(localStorage.getItem(shelf()) ?? "{}")
    for (const box of boxes()) {
      if (box.type === "radio") box.checked = box.value === kept[box.name]
      else box.value = kept[box.name] ?? ""
    }
  })
}

function begin(token) {
  student = token
  sheet.replaceChildren(document.getElementById(`sheet-${token}`).content.cloneNode(true))
  const sheets = [...document.querySelectorAll("template")]
  for (const image of sheet.querySelectorAll("img[data-picture]:not([src])")) {
    const held = `img[data-picture="${image.dataset.picture}"][src]`
    image.src = sheets.map(other => other.content.querySelector(held)).find(Boolean).src
  }
  answers.hidden = false
  notice.textContent = ""
  restore()
}

async function digestOf(id) {
  const bytes = text => new TextEncoder().encode(text)
  const key = await crypto.subtle.importKey("raw", bytes(id), "PBKDF2", false, ["deriveBits"])
  const how = { name: "PBKDF2", hash: "SHA-256", salt: bytes(settings.assignment), iterations: settings.rounds }
  const digest = new Uint8Array(await crypto.subtle.deriveBits(how, key, 128))
  return [...digest].map(byte => byte.toString(16).padStart(2, "0")).join("")
}

whose?.addEventListener("submit", async event => {
  event.preventDefault()
  if (!crypto.subtle) {
    notice.textContent = "⚠ Download this page and open the file, or open it from an https address."
    return
  }
  const { id } = Object.fromEntries(new FormData(whose))
  const token = settings.tokens[await digestOf(id.trim().toLowerCase())]
  answers.hidden = !token
  if (!token) {
    notice.textContent = `⚠ ${id} is not on the class list. Type it exactly, with any zeros in front.`
    return
  }
  begin(token)
  sitter.textContent = `These are the questions for the id ${id}. Check that it is yours.`
  sitter.focus()
})

answers.addEventListener("submit", event => event.preventDefault())
answers.addEventListener("input", () => {
  notice.textContent = ""
  usingStorage(() => localStorage.setItem(shelf(), JSON.stringify(typed())))
})
// The same homework, open in another tab.
addEventListener("storage", event => student && event.key === shelf() && restore())

document.getElementById("save").addEventListener("click", () => {
  const { format, version, assignment } = settings, found = typed()
  const name = whose ? whose.elements.name.value.trim() : ""
  const time = new Date().toISOString().slice(0, 19) + "+00:00"
  const text = JSON.stringify({ format, version, assignment, student, name, time, answers: found }, null, 1)
  const link = document.createElement("a")
  link.href = URL.createObjectURL(new Blob([text], { type: "text/plain" }))
  link.download = `answers-${assignment.slice(0, 6)}.txt`
  link.click()
  const blanks = Object.keys(found).filter(part => !found[part].trim())
  notice.textContent = `Saved as ${link.download}, among your downloads. Hand in that file.` +
    (blanks.length ? ` Not answered: ${blanks.join(", ")}.` : "")
})

if (settings.student) begin(settings.student)
