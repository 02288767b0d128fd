import { hostChecks } from '@methodbox/testkit'
import { describe, test } from 'vitest'
import { HOSTS, OTHER_HOSTS } from './hosts.fixture.js'

describe.each(OTHER_HOSTS)('%s', (host) => {
  for (const { name, run } of hostChecks(HOSTS[host])) test(name, run)
})
