export { JsonString, MapOf, SetOf } from './containers.js'
export { DateOnly, EpochMillis, FlexibleDate, IsoDate, UnixTime } from './dates.js'
export { DecodeOnly, EncodeOnly } from './one-way.js'
export { Base64Bytes, BigIntString, UrlString } from './scalars.js'
