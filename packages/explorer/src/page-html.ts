import { FILES } from './files.js'

const escapeHtml = (text: string) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)

/**
 * The page. It names its files by a query alone, which is right under any prefix, with or without a trailing slash,
 * and behind a proxy that rewrites the path.
 */
export function pageHtml(url: string): string {
  const files = [...FILES].map(([name, { type }]) =>
    type === 'text/css'
      ? `<link rel="stylesheet" href="?file=${name}">`
      : `<script defer src="?file=${name}"></script>`,
  )
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>API explorer</title>
<link rel="icon" href="data:,">
${files.join('\n')}
</head>
<body data-url="${escapeHtml(url)}">
<header>
  <form id="token-form">
    <strong>API explorer</strong>
    <span id="token-state" role="status"></span>
    <label>Header <input id="header" value="Authorization" required spellcheck="false"></label>
    <label>Token <input id="token" type="password" autocomplete="off"></label>
    <button>Use token</button>
  </form>
</header>
<noscript><p class="notice">The explorer needs JavaScript.</p></noscript>
<p id="notice" class="notice" role="alert" hidden></p>
<main id="viewer"></main>
<aside id="streams" aria-label="Open streams"></aside>
</body>
</html>
`
}
