import { Type } from '@methodbox/value'
import { fromMillis, readDateTime, readDay, validDate, writeDateTime } from './calendar.js'

/** A `Date`, sent as an RFC 3339 date and time with a zone: `2030-01-31T09:00:00Z`. */
export const IsoDate = Type.Transform(Type.String({ format: 'date-time' }))
  .Decode(readDateTime)
  .Encode(writeDateTime)

/** A `Date` at midnight UTC, sent as `2030-01-31`. Encoding takes the day in UTC. */
export const DateOnly = Type.Transform(Type.String({ format: 'date' }))
  .Decode((text) => {
    if (!/^\d{4}-\d\d-\d\d$/.test(text)) throw new RangeError('must be a date such as 2030-01-31')
    return new Date(readDay(text))
  })
  .Encode((date) => writeDateTime(date).slice(0, -'T00:00:00.000Z'.length))

/** A `Date`, sent as whole seconds since 1970. Encoding rounds down. */
export const UnixTime = Type.Transform(Type.Integer())
  .Decode((seconds) => fromMillis(seconds * 1000))
  .Encode((date) => Math.floor(validDate(date).getTime() / 1000))

/** A `Date`, sent as milliseconds since 1970. */
export const EpochMillis = Type.Transform(Type.Integer())
  .Decode(fromMillis)
  .Encode((date) => validDate(date).getTime())

/** A `Date` that comes in as `IsoDate` or as `EpochMillis`, and goes out as `IsoDate`. */
export const FlexibleDate = Type.Transform(Type.Union([Type.String({ format: 'date-time' }), Type.Integer()]))
  .Decode((given) => (typeof given === 'string' ? readDateTime(given) : fromMillis(given)))
  .Encode(writeDateTime)
