import { byId } from './elements.js'

/** The form at the top of the page. The token stays in memory, so a reload forgets it. */
export class TokenForm {
  /** What to add to each request. */
  headers: Readonly<Record<string, string>> = {}
  private readonly name = byId<HTMLInputElement>('header')
  private readonly token = byId<HTMLInputElement>('token')
  private readonly state = byId('token-state')

  constructor(onChange: () => void) {
    byId('token-form').addEventListener('submit', (event) => {
      event.preventDefault()
      if (this.read()) onChange()
    })
  }

  focus(): void {
    this.token.select()
    this.token.focus()
  }

  private read(): boolean {
    const name = this.name.value.trim()
    const token = this.token.value.trim()
    // With a space in it, it names its own scheme, such as `Basic`.
    const value = /^authorization$/i.test(name) && !token.includes(' ') ? `Bearer ${token}` : token
    try {
      this.headers = token ? Object.fromEntries(new Headers([[name, value]])) : {}
    } catch {
      this.state.textContent = 'That has a character that a header cannot hold.'
      return false
    }
    this.state.textContent = token ? 'Calls carry the token.' : 'Calls carry no token.'
    return true
  }
}
