import { defineError, Type } from '@methodbox/core'
import { Id } from './id.js'

export const NameTaken = defineError('name_taken', {
  status: 409,
  rpcCode: 4001,
  data: Type.Object({ username: Type.String() }),
  message: 'The username {username} is taken.',
})

export const FlightFull = defineError('flight_full', {
  status: 409,
  rpcCode: 4002,
  data: Type.Object({ flightId: Id }),
  message: 'Flight {flightId} has no seats left.',
})

export const FlightDeparted = defineError('flight_departed', {
  status: 409,
  rpcCode: 4003,
  data: Type.Object({ flightId: Id }),
  message: 'Flight {flightId} has departed.',
})

// Codes from the catalogue keep its statuses. Declaring them puts them in the documents and in the client's types.
export const NotFound = defineError('not_found')
export const Unauthorized = defineError('unauthorized')
