import { defineError, Type } from '@methodbox/core'
import { Id } from './id.js'
import { TEXTS } from './texts.js'

export const NameTaken = defineError('name_taken', {
  status: 409,
  rpcCode: 4001,
  data: Type.Object({ username: Type.String() }),
  message: TEXTS.nameTaken,
})

export const FlightFull = defineError('flight_full', {
  status: 409,
  rpcCode: 4002,
  data: Type.Object({ flightId: Id }),
  message: TEXTS.flightFull,
})

export const FlightDeparted = defineError('flight_departed', {
  status: 409,
  rpcCode: 4003,
  data: Type.Object({ flightId: Id }),
  message: TEXTS.flightDeparted,
})

export const KeyUsed = defineError('key_used', {
  status: 409,
  rpcCode: 4004,
  message: 'This key was used for another flight, or for a booking that has been cancelled. Use a new one.',
})

// Codes from the catalogue keep its statuses. Declaring them puts them in the documents and in the client's types.
export const NotFound = defineError('not_found')
export const NoBooking = defineError('not_found', { message: TEXTS.noBooking })
export const Unauthorized = defineError('unauthorized')
export const WrongPassword = defineError('unauthorized', { message: TEXTS.wrongPassword })
export const TooManyRequests = defineError('too_many_requests')
