/** An element of the page, which page-html.ts is sure to have written. */
export const byId = <Kind extends HTMLElement>(id: string) => document.getElementById(id) as Kind

export function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, text = ''): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), { textContent: text })
}
