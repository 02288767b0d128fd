const DAY_MS = 86_400_000
/** The days of a common year that have passed when each month begins, and when the year ends. */
const DAYS_BEFORE = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365]
/** From 0000-01-01 to 1970-01-01. */
const DAYS_TO_EPOCH = 719_528

// These do not rely on the schema's format, which an application may have replaced with a laxer one.

/** Midnight UTC of a day in milliseconds. Throws for a day that does not exist, which `Date` would move. */
function startOfDay(year: number, month: number, day: number): number {
  const leapDay = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0
  const before = (DAYS_BEFORE[month - 1] ?? Number.NaN) + (month > 2 ? leapDay : 0)
  const after = (DAYS_BEFORE[month] ?? Number.NaN) + (month > 1 ? leapDay : 0)
  if (!(day >= 1 && before + day <= after)) throw new RangeError('must be a day that exists')
  const earlierLeapDays = Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400)
  return (year * 365 + earlierLeapDays + before + day - 1 - DAYS_TO_EPOCH) * DAY_MS
}

const DATE_TIME = /^\d{4}-\d\d-\d\d[t\s]\d\d:\d\d:\d\d(?:\.\d+)?(?:z|[+-]\d\d(?::?\d\d)?)$/i

const digitAt = (text: string, index: number) => text.charCodeAt(index) - 48
const isDigitAt = (text: string, index: number) => digitAt(text, index) >= 0 && digitAt(text, index) <= 9
const pairAt = (text: string, index: number) => digitAt(text, index) * 10 + digitAt(text, index + 1)

/** What the digits after the point are worth, in milliseconds. */
const PLACES = [100, 10, 1]

export function readDay(text: string): number {
  return startOfDay(pairAt(text, 0) * 100 + pairAt(text, 2), pairAt(text, 5), pairAt(text, 8))
}

/** An RFC 3339 date and time. Digits past the millisecond are dropped. */
export function readDateTime(text: string): Date {
  if (!DATE_TIME.test(text)) throw new RangeError('must be a date and time with a zone, such as 2030-01-31T09:00:00Z')
  const hour = pairAt(text, 11)
  const minute = pairAt(text, 14)
  const second = pairAt(text, 17)
  if (hour > 23 || minute > 59 || second > 59) throw new RangeError('must be a time of day that a Date can hold')
  let millisecond = 0
  let zone = text[19] === '.' ? 20 : 19
  for (; isDigitAt(text, zone); zone++) millisecond += digitAt(text, zone) * (PLACES[zone - 20] ?? 0)
  const zoneLength = text.length - zone
  const offset =
    zoneLength === 1 ? 0 : pairAt(text, zone + 1) * 60 + (zoneLength > 3 ? pairAt(text, text.length - 2) : 0)
  const minutes = hour * 60 + minute + (text[zone] === '-' ? offset : -offset)
  return new Date(readDay(text) + (minutes * 60 + second) * 1000 + millisecond)
}

/** The character code of a number's digit in the place of 1, 10, 100 or 1000. */
const digit = (number: number, place: number) => 48 + (((number / place) | 0) % 10)

const [DASH, COLON, POINT, T, Z] = [45, 58, 46, 84, 90]

/** What `toISOString` gives, in a quarter of its time. */
export function writeDateTime(given: Date): string {
  const date = validDate(given)
  const year = date.getUTCFullYear()
  // A subclass may write itself in its own way.
  if (year < 0 || year > 9999 || date.toISOString !== Date.prototype.toISOString) return date.toISOString()
  const month = date.getUTCMonth() + 1
  const day = date.getUTCDate()
  const time = date.getTime()
  const ms = (time - Math.floor(time / DAY_MS) * DAY_MS) | 0
  const hour = (ms / 3_600_000) | 0
  const minute = ((ms / 60_000) | 0) % 60
  const second = ((ms / 1000) | 0) % 60
  // biome-ignore format: a line for each part
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH,
    digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON,
    digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1), POINT,
    digit(ms, 100), digit(ms, 10), digit(ms, 1), Z,
  )
}

export function fromMillis(milliseconds: number): Date {
  const date = new Date(milliseconds)
  if (Number.isNaN(date.getTime())) throw new RangeError('must be a time that a Date can hold')
  return date
}

/** Encoders refuse what is not theirs, which is how a union finds the right one. */
export function validDate(value: unknown): Date {
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value
  throw new TypeError('must be a valid Date')
}
