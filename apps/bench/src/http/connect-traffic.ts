import { type DescMessage, type DescMethod, fromJson, type JsonValue, toBinary } from '@bufbuild/protobuf'
import { describeService, SERVICE_NAME } from '../work/proto-service.js'
import type { Request } from '../work/send.js'
import { orders, plainSums, type Traffic } from './traffic.js'

const { method } = await describeService()

const rerouted = (request: Request, name: string): Request => ({ ...request, path: `/${SERVICE_NAME}/${name}` })

export const connectSums: Traffic = {
  timed: plainSums.timed.map(({ request, expected }) => ({ request: rerouted(request, 'Add'), expected })),
  bad: plainSums.bad.map(({ request, status }) => ({ request: rerouted(request, 'Add'), status })),
}

const { input, output } = method.order as DescMethod

const encoded = (type: DescMessage, value: unknown) => Buffer.from(toBinary(type, fromJson(type, value as JsonValue)))

const inBinary = (request: Request): Request => ({
  ...rerouted(request, 'Order'),
  body: encoded(input, JSON.parse(`${request.body}`)),
  headers: { 'content-type': 'application/proto' },
})

export const binaryOrders: Traffic = {
  timed: orders.timed.map(({ request, expected }) => ({
    request: inBinary(request),
    expected: encoded(output, expected),
  })),
  // The other has a date that is no date, which a Timestamp cannot hold.
  bad: orders.bad.slice(0, 1).map(({ request, status }) => ({ request: inBinary(request), status })),
}
