export const AIRPORTS: Record<string, { city: string; timeZone: string }> = {
  JFK: { city: 'New York', timeZone: 'America/New_York' },
  LAX: { city: 'Los Angeles', timeZone: 'America/Los_Angeles' },
  LHR: { city: 'London', timeZone: 'Europe/London' },
  NRT: { city: 'Tokyo', timeZone: 'Asia/Tokyo' },
  SFO: { city: 'San Francisco', timeZone: 'America/Los_Angeles' },
}

export const cityOf = (code: string) => AIRPORTS[code.toUpperCase()]?.city ?? code.toUpperCase()

/** The code of a city's airport. Any other text is taken to be a code already. */
export function codeOf(text: string): string {
  const typed = text.trim().toUpperCase()
  return Object.keys(AIRPORTS).find((code) => cityOf(code).toUpperCase() === typed) ?? typed
}

/** When a flight leaves, by the clocks at its airport. */
export function departureOf({ fromCode, departsAt }: { fromCode: string; departsAt: Date }) {
  const timeZone = AIRPORTS[fromCode]?.timeZone ?? 'UTC'
  const write = (options: Intl.DateTimeFormatOptions) =>
    departsAt.toLocaleString(navigator.languages, { timeZone, ...options })
  return {
    day: write({ weekday: 'short', day: 'numeric', month: 'short' }),
    time: write({ timeStyle: 'short' }),
    zone: AIRPORTS[fromCode] ? 'local time' : 'UTC',
  }
}
