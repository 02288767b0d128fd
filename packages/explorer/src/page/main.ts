import { byId } from './elements.js'
import { loadDocument } from './load-document.js'
import { TokenForm } from './token-form.js'
import { showViewer } from './viewer.js'

// The page counts as a folder, so that a relative URL means the same with and without a trailing slash.
const url = new URL(document.body.dataset.url ?? '', location.origin + location.pathname.replace(/\/?$/, '/'))
const notice = byId('notice')
const form = new TokenForm(open)
let isOpen = false

async function open(): Promise<void> {
  if (isOpen) return
  const { headers } = form
  const loaded = await loadDocument(url, headers)
  // The reader may have given another token meanwhile.
  if (headers !== form.headers) return
  isOpen = 'document' in loaded
  notice.hidden = isOpen
  if ('document' in loaded) {
    document.title = loaded.document.info?.title ?? document.title
    showViewer(byId('viewer'), loaded.document, () => form.headers)
  } else {
    notice.textContent = loaded.problem
    if (loaded.wantsToken) form.focus()
  }
}

void open()
