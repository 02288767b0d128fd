import { expect, test } from 'vitest'
import { readRate } from './wrk-output.js'

const report = (faults = '', rate = ' 20412.35') => `Running 1s test @ http://127.0.0.1:4000
  1 threads and 32 connections
  Thread Stats   Avg      Stdev     Max   +/- Stdev
    Latency     1.61ms  702.11us  12.40ms   93.10%
    Req/Sec    20.51k     1.20k   21.90k    80.00%
  20433 requests in 1.00s, 3.12MB read
${faults}Requests/sec: ${rate}
Transfer/sec:      3.11MB
`

test('reads the rate of the whole run', () => {
  expect(readRate(report())).toBe(20412.35)
})

test.each(['Non-2xx or 3xx responses: 1', 'Socket errors: connect 0, read 3, write 0, timeout 0'])(
  'fails a run with "%s"',
  (fault) => {
    expect(() => readRate(report(`  ${fault}\n`))).toThrow(fault)
  },
)

test('fails a run in which nothing was answered', () => {
  expect(() => readRate(report('', '     0.00'))).toThrow('no answered requests')
  expect(() => readRate('unable to connect to 127.0.0.1:4000 Connection refused')).toThrow('Connection refused')
})

test('where refusing is the work, fails a run in which any request was served', () => {
  expect(readRate(report('  Non-2xx or 3xx responses: 20433\n'), true)).toBe(20412.35)
  expect(() => readRate(report('  Non-2xx or 3xx responses: 20432\n'), true)).toThrow('should have been refused')
  expect(() => readRate(report(), true)).toThrow('should have been refused')
})
